<script lang="ts">
  import { request } from '../bridge.ts';
  import PeriodDialog from '../data/forms/PeriodDialog.svelte';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import NamesDialog from './meetings/NamesDialog.svelte';
  import PairDialog from './meetings/PairDialog.svelte';
  import DailyLimitDialog from './people/DailyLimitDialog.svelte';
  import PartyDialog from './people/PartyDialog.svelte';
  import OralPeriodsDialog from './periods/OralPeriodsDialog.svelte';

  const { orals } = getWorkspace();
  const dialog = $derived(orals.dialog);
  const onclose = (): null => (orals.dialog = null);
</script>

{#if dialog?.form === 'names'}
  <NamesDialog {onclose} />
{:else if dialog?.form === 'pair'}
  <PairDialog row={dialog.row} {onclose} />
{:else if dialog?.form === 'party'}
  <PartyDialog party={dialog.party} {onclose} />
{:else if dialog?.form === 'daily limit'}
  <DailyLimitDialog parties={dialog.parties} {onclose} />
{:else if dialog?.form === 'period pattern'}
  <OralPeriodsDialog {onclose} />
{:else if dialog?.form === 'period'}
  <PeriodDialog
    period={dialog.row}
    usualMinutes={orals.periods.at(-1)?.minutes ?? 30}
    onsave={(row) => request('edit', { type: 'meetingPeriod', row, replaces: dialog.row?.name })}
    {onclose}
  />
{/if}
