<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import { placedExams } from '../../core/timetable/placed-exams.ts';
  import { getApp } from '../app-state.svelte.ts';
  import Button from '../components/Button.svelte';
  import Screen from '../components/Screen.svelte';
  import Tabs from '../components/Tabs.svelte';
  import ExamTable from '../details/ExamTable.svelte';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import ByDay from './ByDay.svelte';
  import ByRoom from './ByRoom.svelte';
  import ByStudent from './ByStudent.svelte';
  import FaultNotice from './FaultNotice.svelte';
  import Figures from './Figures.svelte';
  import NoTimetable from './NoTimetable.svelte';

  const VIEWS = [
    { id: 'day', title: 'By day' },
    { id: 'room', title: 'By room' },
    { id: 'student', title: 'By student' },
    { id: 'exam', title: 'By exam' },
  ] as const;

  const app = getApp();
  const workspace = getWorkspace();
  const { timetable } = workspace;
</script>

<Screen
  title="Timetable"
  subtitle="When and where each exam is sat. Press any figure, period or exam to see who is in it."
>
  {#snippet actions()}
    {#if workspace.scheduled}
      <Button variant={workspace.sound ? 'primary' : 'secondary'} onclick={() => (app.screen = 'publish')}>
        Next: Publish <ArrowRight size={16} aria-hidden="true" />
      </Button>
    {/if}
  {/snippet}
  {#if workspace.scheduled}
    <FaultNotice />
    <Figures />
    <Tabs label="Views" tabs={VIEWS} bind:selected={timetable.view}>
      {#if timetable.view === 'day'}
        <ByDay />
      {:else if timetable.view === 'room'}
        <ByRoom />
      {:else if timetable.view === 'student'}
        <ByStudent />
      {:else}
        <ExamTable rows={placedExams(workspace.season)} />
      {/if}
    </Tabs>
  {:else}
    <NoTimetable
      text="Once the season is scheduled, you can look at it here by day, by room and by student."
    />
  {/if}
</Screen>
