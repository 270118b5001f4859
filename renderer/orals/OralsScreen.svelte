<script lang="ts">
  import MessagesSquare from '@lucide/svelte/icons/messages-square';
  import Plus from '@lucide/svelte/icons/plus';
  import Button from '../components/Button.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import Screen from '../components/Screen.svelte';
  import Tabs from '../components/Tabs.svelte';
  import ImportButton from '../shell/ImportButton.svelte';
  import PasteButton from '../shell/PasteButton.svelte';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import TimetableTab from './board/TimetableTab.svelte';
  import MakeControls from './making/MakeControls.svelte';
  import Needs from './making/Needs.svelte';
  import Outcome from './making/Outcome.svelte';
  import MeetingsTab from './meetings/MeetingsTab.svelte';
  import OralsDialogs from './OralsDialogs.svelte';
  import AvailabilityTab from './people/AvailabilityTab.svelte';
  import PeriodsTab from './periods/PeriodsTab.svelte';

  const { orals } = getWorkspace();
  const tabs = $derived([
    { id: 'meetings', title: 'Meetings', count: orals.total, Content: MeetingsTab },
    { id: 'periods', title: 'Periods', count: orals.periods.length, Content: PeriodsTab },
    { id: 'availability', title: 'Availability', Content: AvailabilityTab },
    { id: 'timetable', title: 'Timetable', Content: TimetableTab },
  ] as const);
  const Content = $derived(tabs.find(({ id }) => id === orals.tab)!.Content);
</script>

<Screen title="Orals and classes" subtitle="Which group meets which examiner or teacher, and when.">
  {#snippet actions()}
    {#if orals.meetings.length > 0}<MakeControls />{/if}
  {/snippet}
  {#if orals.meetings.length === 0}
    <EmptyState
      icon={MessagesSquare}
      title="No meetings yet"
      text="Say how often each group or candidate must meet each examiner, and Sittings finds the times. The same serves a school’s weekly timetable, with classes as groups and teachers as examiners. A spreadsheet can be a list headed Group, Examiner and Count, or a matrix."
    >
      <Button variant="primary" icon={Plus} onclick={() => (orals.dialog = { form: 'names' })}>
        Add groups and examiners
      </Button>
      <ImportButton />
      <PasteButton />
    </EmptyState>
  {:else}
    <Needs />
    <Outcome />
    <Tabs label="Orals" {tabs} bind:selected={orals.tab}><Content /></Tabs>
  {/if}
</Screen>
<OralsDialogs />
