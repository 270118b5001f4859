<script lang="ts">
  import { untrack } from 'svelte';
  import { dutiesByInvigilator } from '../../core/invigilation/views.ts';
  import type { Invigilator } from '../../core/season/model.ts';
  import { request } from '../bridge.ts';
  import Field from '../components/Field.svelte';
  import FormDialog from '../components/FormDialog.svelte';
  import NameInput from '../components/NameInput.svelte';
  import { trimmed } from '../data/forms/trimmed.ts';
  import { PeriodSets } from '../rules/period-sets.ts';
  import PeriodPicker from '../rules/PeriodPicker.svelte';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import { duties, dutyList } from './lists.ts';

  let { row, onclose }: { row?: Invigilator; onclose: () => void } = $props();

  const BLANK: Invigilator = { name: '', department: '', unavailable: [], mostDuties: null, mostADay: null };
  const workspace = getWorkspace();
  const sets = $derived(new PeriodSets(workspace.season.periods));
  const own = $derived(row && dutiesByInvigilator(workspace.season).get(row.name));
  const draft = $state({ ...untrack(() => row ?? BLANK) });
  const onsave = (): Promise<void> =>
    request('edit', { type: 'invigilator', row: trimmed($state.snapshot(draft)), replaces: row?.name });
</script>

<FormDialog title={row ? 'Edit invigilator' : 'Add an invigilator'} size="large" {onsave} {onclose}>
  <div class="form">
    <div class="stack">
      <Field label="Name"><NameInput bind:value={draft.name} /></Field>
      <Field label="Department"><input bind:value={draft.department} /></Field>
      <div class="columns">
        <Field label="Most duties">
          <input type="number" min="0" max="10000" placeholder="No limit" bind:value={draft.mostDuties} />
        </Field>
        <Field label="Most a day">
          <input type="number" min="0" max="100" placeholder="No limit" bind:value={draft.mostADay} />
        </Field>
      </div>
      {#if own && own.duties.length > 0}
        <p>
          <button type="button" class="link" onclick={() => workspace.show(dutyList(own))}>
            {duties(own.duties.length)} so far
          </button>
        </p>
      {/if}
    </div>
    <PeriodPicker
      legend="Unavailable"
      placeholder="Choose the periods when they cannot work"
      {sets}
      bind:values={draft.unavailable}
    />
  </div>
</FormDialog>

<style>
  .form {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(0, 2fr);
    gap: var(--space-5);
  }
</style>
