<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import type { Meeting } from '../../../core/orals/model.ts';
  import { getApp } from '../../app-state.svelte.ts';
  import Button from '../../components/Button.svelte';
  import Choices from '../../components/Choices.svelte';
  import DataTable from '../../components/DataTable.svelte';
  import { counted } from '../../format.ts';
  import ImportButton from '../../shell/ImportButton.svelte';
  import PasteButton from '../../shell/PasteButton.svelte';
  import { getWorkspace } from '../../workspace-state.svelte.ts';
  import { MEETING_COLUMNS } from '../lists.ts';
  import { totalOf } from '../totals.ts';
  import Matrix from './Matrix.svelte';

  const VIEWS = [
    { value: 'matrix', title: 'Matrix' },
    { value: 'list', title: 'List' },
  ] as const;
  const app = getApp();
  const { orals } = getWorkspace();
  const rows = $derived(orals.meetings.filter(({ count }) => count > 0));

  function onremove(removed: readonly Meeting[]): Promise<void> {
    const what = counted(totalOf(removed), 'meeting');
    const rows = removed.map((row) => ({ ...row, count: 0 }));
    return app.change({ type: 'meetings', rows }, `Removed ${what}.`);
  }
</script>

<div class="row">
  <Choices label="Show meetings as" choices={VIEWS} bind:value={orals.meetingsAs} />
  <p class="fill muted small">
    {#if orals.meetingsAs === 'matrix'}Type how often each pair meets. Enter on a name changes it.{/if}
  </p>
  <ImportButton />
  <PasteButton />
  <Button icon={Plus} onclick={() => (orals.dialog = { form: 'names' })}>Add groups or examiners</Button>
</div>
{#if orals.meetingsAs === 'matrix'}
  <Matrix />
{:else}
  <DataTable
    label="meetings"
    {rows}
    columns={MEETING_COLUMNS}
    onopen={(row) => (orals.dialog = { form: 'pair', row })}
    {onremove}
  >
    {#snippet actions()}
      <Button icon={Plus} onclick={() => (orals.dialog = { form: 'pair' })}>Add meetings</Button>
    {/snippet}
  </DataTable>
{/if}
