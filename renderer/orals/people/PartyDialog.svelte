<!-- A group or an examiner: its name, when it can meet, and a group's candidates. -->
<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import { untrack } from 'svelte';
  import type { Party } from '../../../core/orals/views.ts';
  import { getApp } from '../../app-state.svelte.ts';
  import { request } from '../../bridge.ts';
  import Button from '../../components/Button.svelte';
  import Field from '../../components/Field.svelte';
  import FormDialog from '../../components/FormDialog.svelte';
  import MultiPicker from '../../components/MultiPicker.svelte';
  import NameInput from '../../components/NameInput.svelte';
  import { counted } from '../../format.ts';
  import { PeriodSets } from '../../rules/period-sets.ts';
  import PeriodPicker from '../../rules/PeriodPicker.svelte';
  import { getWorkspace } from '../../workspace-state.svelte.ts';
  import MostADay from './MostADay.svelte';
  import { removeParties } from './removal.ts';

  let { party, onclose }: { party: Party; onclose: () => void } = $props();

  const app = getApp();
  const { orals, data } = getWorkspace();
  const { name, side, load, mostADay, unavailable, students } = untrack(() => party);
  const draft = $state({
    name,
    mostADay,
    unavailable: [...unavailable],
    students: students.map(({ id }) => id),
  });
  const sets = $derived(new PeriodSets(orals.periods));
  const isSingle = $derived(side === 'group' && data.studentsById.get(name) !== undefined);
  const hasMembers = $derived(side === 'group' && !isSingle);

  function onsave(): Promise<void> {
    const { name: to, students, ...limits } = $state.snapshot(draft);
    return request('edit', {
      type: 'batch',
      description: `Change ${name}`,
      edits: [
        { type: 'availability', rows: [{ who: name, ...limits }] },
        ...(hasMembers ? [{ type: 'members', group: name, students } as const] : []),
        { type: 'renameParty', name, to: to.trim() },
      ],
    });
  }

  function remove(): void {
    void removeParties(app, orals, [party]);
    onclose();
  }
</script>

<FormDialog
  title="Edit {side}"
  subtitle="{name} has {counted(load, 'meeting')}."
  size="large"
  {onsave}
  {onclose}
>
  <div class="form">
    <div class="stack">
      <Field label="Name"><NameInput bind:value={draft.name} /></Field>
      <MostADay bind:value={draft.mostADay} />
      {#if isSingle}
        <p class="muted">A single candidate, whose orals never overlap their written exams.</p>
      {:else if hasMembers && data.students.length > 0}
        <MultiPicker label="Candidates" options={data.studentOptions} bind:values={draft.students} />
        <p class="muted small">The group’s orals never overlap its candidates’ written exams.</p>
      {:else if hasMembers}
        <p class="muted small">To name its candidates, first add them under Data, Students.</p>
      {/if}
      <div><Button variant="danger" icon={Trash} onclick={remove}>Remove {side}</Button></div>
    </div>
    {#if orals.periods.length > 0}
      <PeriodPicker
        legend="Unavailable"
        placeholder="Choose the periods when they cannot meet"
        {sets}
        bind:values={draft.unavailable}
      />
    {:else}
      <p class="muted">Once there are periods, choose here when they are unavailable.</p>
    {/if}
  </div>
</FormDialog>

<style>
  .form {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(0, 2fr);
    gap: var(--space-5);
  }
</style>
