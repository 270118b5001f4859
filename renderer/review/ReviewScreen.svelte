<script lang="ts">
  import { worstOff } from '../../core/review/worst-off.ts';
  import { STRAIN } from '../../core/season/strain.ts';
  import { afterPaint } from '../after-paint.ts';
  import { getApp } from '../app-state.svelte.ts';
  import Choices from '../components/Choices.svelte';
  import NextButton from '../components/NextButton.svelte';
  import Screen from '../components/Screen.svelte';
  import SearchBox from '../components/SearchBox.svelte';
  import { TableState } from '../components/table-state.svelte.ts';
  import TableGrid from '../components/TableGrid.svelte';
  import DraftsButton from '../drafts/DraftsButton.svelte';
  import FaultNotice from '../timetable/FaultNotice.svelte';
  import NoTimetable from '../timetable/NoTimetable.svelte';
  import WishesMet from '../wishes/WishesMet.svelte';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import BarChart from './BarChart.svelte';
  import { gapBars, LOAD_MEASURES, loadBars, type LoadMeasure } from './bars.ts';
  import Figures from './Figures.svelte';
  import { STRAIN_COLUMNS } from './lists.ts';
  import Panel from './Panel.svelte';
  import Preferences from './Preferences.svelte';
  import RoomFigures from './RoomFigures.svelte';

  const app = getApp();
  const workspace = getWorkspace();
  let measure = $state<LoadMeasure>('students');
  // The panels go through every seat, so the figures are shown first.
  let hasPanels = $state(false);
  $effect(() => afterPaint(() => (hasPanels = true)));
  const students = new TableState(
    () => ({ rows: worstOff(workspace.season), columns: STRAIN_COLUMNS }),
    null,
  );
</script>

<Screen
  title="Review"
  subtitle="How the timetable treats students. Press any figure, bar or row to see who is behind it."
>
  {#snippet actions()}
    <DraftsButton />
    {#if workspace.scheduled}
      <NextButton step="Exam day" isDue={workspace.sound} onclick={() => (app.screen = 'examDay')} />
    {/if}
  {/snippet}
  {#if workspace.scheduled}
    <FaultNotice />
    <Figures />
    {#if workspace.season.rooms.length > 0}<RoomFigures />{/if}
    <WishesMet />
    {#if hasPanels}
      <div class="panels">
        <Panel
          title="Gaps between exams"
          about="Only to each student’s next exam. Striped gaps add to strain."
        >
          <BarChart label="Gaps between exams" bars={gapBars(workspace.season)} />
        </Panel>
        <Panel title="Load per day" about="Every day that has a period.">
          {#snippet actions()}<Choices label="Count" choices={LOAD_MEASURES} bind:value={measure} />{/snippet}
          <BarChart label="Load per day" bars={loadBars(workspace.season, measure)} />
        </Panel>
        <Preferences />
        <Panel
          title="Worst-off students"
          about="Strain is {STRAIN.sameDay} for two exams in a day, {STRAIN.nextDay} for consecutive days."
        >
          {#snippet actions()}<SearchBox label="Search students" bind:value={students.query} />{/snippet}
          <TableGrid
            label="students with strain"
            table={students}
            onopen={({ student }) => workspace.show({ list: 'student', student: student.id })}
          />
        </Panel>
      </div>
    {/if}
  {:else}
    <NoTimetable text="Once the season is scheduled, you can see here how it spreads each student’s exams." />
  {/if}
</Screen>

<style>
  .panels {
    display: grid;
    flex: 1 0 0;
    min-height: 352px;
    grid-template: minmax(168px, 5fr) minmax(172px, 6fr) / minmax(0, 3fr) minmax(0, 5fr);
    gap: var(--space-3);
  }
</style>
