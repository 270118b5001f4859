<!-- The periods of written exams, or those of orals. -->
<script lang="ts">
  import CalendarRange from '@lucide/svelte/icons/calendar-range';
  import Plus from '@lucide/svelte/icons/plus';
  import type { Period } from '../../core/season/model.ts';
  import Button from '../components/Button.svelte';
  import DataTable from '../components/DataTable.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import { PERIOD_COLUMNS } from './columns.ts';

  interface Props {
    periods: readonly Period[];
    /** What a period is, for when there are none. */
    meaning: string;
    onopen: (dialog: { form: 'period pattern' } | { form: 'period'; row?: Period }) => void;
    onremove: (names: string[]) => void;
  }

  let { periods, meaning, onopen, onremove }: Props = $props();
</script>

{#snippet actions()}
  <Button icon={CalendarRange} onclick={() => onopen({ form: 'period pattern' })}>Set up from dates</Button>
  <Button icon={Plus} onclick={() => onopen({ form: 'period' })}>Add period</Button>
{/snippet}

{#if periods.length === 0}
  <EmptyState icon={CalendarRange} title="No periods yet" text={meaning} children={actions} />
{:else}
  <DataTable
    label="periods"
    rows={periods}
    columns={PERIOD_COLUMNS}
    sort={{ column: 1, descending: false }}
    onopen={(row) => onopen({ form: 'period', row })}
    onremove={(rows) => onremove(rows.map(({ name }) => name))}
    {actions}
  />
{/if}
