<script lang="ts">
  import FileDown from '@lucide/svelte/icons/file-down';
  import { getApp } from '../app-state.svelte.ts';
  import { request } from '../bridge.ts';
  import Button from '../components/Button.svelte';
  import NextButton from '../components/NextButton.svelte';
  import Screen from '../components/Screen.svelte';
  import Tabs from '../components/Tabs.svelte';
  import ImportButton from '../shell/ImportButton.svelte';
  import PasteButton from '../shell/PasteButton.svelte';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import DataNotices from './DataNotices.svelte';
  import EnrolmentsTab from './EnrolmentsTab.svelte';
  import ExamsTab from './ExamsTab.svelte';
  import PeriodsTab from './PeriodsTab.svelte';
  import RoomsTab from './RoomsTab.svelte';
  import SettingsTab from './SettingsTab.svelte';
  import StudentsTab from './StudentsTab.svelte';

  const app = getApp();
  const { data } = getWorkspace();

  const tabs = $derived([
    { id: 'students', title: 'Students', count: data.students.length, Content: StudentsTab },
    { id: 'exams', title: 'Exams', count: data.exams.length, Content: ExamsTab },
    { id: 'enrolments', title: 'Enrolments', count: data.enrolments.length, Content: EnrolmentsTab },
    { id: 'rooms', title: 'Rooms', count: data.rooms.length, Content: RoomsTab },
    { id: 'periods', title: 'Periods', count: data.periods.length, Content: PeriodsTab },
    { id: 'settings', title: 'Settings', Content: SettingsTab },
  ] as const);
  const Content = $derived(tabs.find(({ id }) => id === data.tab)!.Content);
</script>

<Screen title="Data" subtitle="Who sits what, and the rooms and periods that you have.">
  {#snippet actions()}
    <ImportButton isDue={data.enrolments.length === 0} />
    <PasteButton />
    <Button
      icon={FileDown}
      aria-disabled={app.task !== null}
      onclick={() => app.runTask('Saving the workbook', () => request('exportFile', 'seasonWorkbook'))}
    >
      Export workbook…
    </Button>
    {#if data.enrolments.length > 0 && data.periods.length > 0}
      <NextButton step="Rules" onclick={() => (app.screen = 'rules')} />
    {:else if data.enrolments.length > 0}
      <NextButton step="Set up periods" onclick={() => (data.dialog = { form: 'period pattern' })} />
    {/if}
  {/snippet}
  <DataNotices />
  <Tabs label="Tables" {tabs} bind:selected={data.tab}><Content /></Tabs>
</Screen>
