<script lang="ts">
  import ClipboardList from '@lucide/svelte/icons/clipboard-list';
  import Button from '../components/Button.svelte';
  import DataTable from '../components/DataTable.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import Notice from '../components/Notice.svelte';
  import { counted, formatNumber } from '../format.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import type { InvigilatorsState } from './invigilators-state.svelte.ts';
  import { duties, faultList, ROSTER_COLUMNS, shortfallList } from './lists.ts';

  let { roster }: { roster: InvigilatorsState } = $props();

  const workspace = getWorkspace();
  const loads = $derived(roster.staff.map((own) => own.duties.length));
  const [fewest, most] = $derived([Math.min(...loads), Math.max(...loads)]);
</script>

{#if roster.faults.length > 0}
  <Notice tone="danger">
    <strong>{counted(roster.faults.length, 'problem')}.</strong>
    {roster.faults[0].message}
    {#snippet actions()}
      <Button onclick={() => workspace.show(faultList(roster.faults))}>Show problems</Button>
    {/snippet}
  </Notice>
{/if}
{#if roster.posts.length === 0}
  <EmptyState
    icon={ClipboardList}
    title="No rooms to staff yet"
    text="List your rooms under Data and schedule the season. Each room that has an exam then appears here."
  />
{:else}
  {#if roster.missing > 0}
    <Notice tone={roster.hasRoster ? 'warning' : 'info'}>
      <strong>
        {formatNumber(roster.missing)} of {duties(roster.needed)}
        {roster.missing === 1 ? 'is' : 'are'} not covered.
      </strong>
      {roster.hasRoster
        ? roster.shortfalls[0].reason
        : 'Press Make roster, or open a room to choose by hand.'}
      {#snippet actions()}
        <Button onclick={() => workspace.show(shortfallList(roster.shortfalls))}>Show shortfalls</Button>
      {/snippet}
    </Notice>
  {:else if roster.faults.length === 0}
    <Notice tone="success">
      Every room has its invigilators.
      <button type="button" class="link" onclick={() => (roster.view = 'staff')}>
        Each person has {fewest === most ? '' : `${fewest} to `}{duties(most)}.
      </button>
    </Notice>
  {/if}
  <DataTable
    label="duties"
    rows={roster.rows}
    columns={ROSTER_COLUMNS}
    sort={null}
    onopen={({ post }) => roster.open(post)}
  />
{/if}
