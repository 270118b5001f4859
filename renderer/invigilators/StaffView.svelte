<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Users from '@lucide/svelte/icons/users';
  import Button from '../components/Button.svelte';
  import DataTable from '../components/DataTable.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import BarChart from '../review/BarChart.svelte';
  import Panel from '../review/Panel.svelte';
  import ImportButton from '../shell/ImportButton.svelte';
  import PasteButton from '../shell/PasteButton.svelte';
  import type { InvigilatorsState } from './invigilators-state.svelte.ts';
  import { loadBars, STAFF_COLUMNS } from './lists.ts';

  let { roster }: { roster: InvigilatorsState } = $props();
</script>

{#snippet actions()}
  <ImportButton />
  <PasteButton />
  <Button icon={Plus} onclick={() => (roster.form = {})}>Add invigilator</Button>
{/snippet}

{#if roster.staff.length === 0}
  <EmptyState
    icon={Users}
    title="No invigilators"
    text="List your staff, and Sittings shares the duties fairly among them. A spreadsheet needs a column headed Invigilator, and may have Department, Unavailable, Most duties and Most a day."
    children={actions}
  />
{:else}
  {#if roster.hasRoster}
    <div class="loads">
      <Panel title="How evenly duties fall" about="The number of people who have each number of duties.">
        <BarChart label="People by number of duties" bars={loadBars(roster.staff)} />
      </Panel>
    </div>
  {/if}
  <DataTable
    label="invigilators"
    rows={roster.staff}
    columns={STAFF_COLUMNS}
    onopen={({ invigilator }) => (roster.form = { row: invigilator })}
    onremove={(rows) => roster.remove(rows.map(({ invigilator }) => invigilator.name))}
    {actions}
  />
{/if}

<style>
  .loads {
    display: grid;
    flex: none;
    height: 184px;
  }
</style>
