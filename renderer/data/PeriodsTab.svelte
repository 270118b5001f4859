<script lang="ts">
  import CalendarRange from '@lucide/svelte/icons/calendar-range';
  import Plus from '@lucide/svelte/icons/plus';
  import { getApp } from '../app-state.svelte.ts';
  import Button from '../components/Button.svelte';
  import DataTable from '../components/DataTable.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import { PERIOD_COLUMNS } from './columns.ts';
  import { removeNamed } from './removal.ts';

  const app = getApp();
  const { data } = getWorkspace();
</script>

{#snippet actions()}
  <Button icon={CalendarRange} onclick={() => (data.dialog = { form: 'period pattern' })}>
    Set up from dates
  </Button>
  <Button icon={Plus} onclick={() => (data.dialog = { form: 'period' })}>Add period</Button>
{/snippet}

{#if data.periods.length === 0}
  <EmptyState
    icon={CalendarRange}
    title="No periods yet"
    text="A period is a time at which exams can start, such as Monday at nine. Set them all up at once from the season’s dates."
    children={actions}
  />
{:else}
  <DataTable
    label="periods"
    rows={data.periods}
    columns={PERIOD_COLUMNS}
    sort={{ column: 1, descending: false }}
    onopen={(row) => (data.dialog = { form: 'period', row })}
    onremove={(rows) =>
      removeNamed(
        app,
        'periods',
        rows.map(({ name }) => name),
      )}
    {actions}
  />
{/if}
