<script lang="ts">
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import Square from '@lucide/svelte/icons/square';
  import { placedExams } from '../../core/timetable/placed-exams.ts';
  import { getApp } from '../app-state.svelte.ts';
  import Button from '../components/Button.svelte';
  import NextButton from '../components/NextButton.svelte';
  import Notice from '../components/Notice.svelte';
  import Screen from '../components/Screen.svelte';
  import Tabs from '../components/Tabs.svelte';
  import ExamTable from '../details/ExamTable.svelte';
  import DraftsButton from '../drafts/DraftsButton.svelte';
  import MovedNotice from '../schedule/MovedNotice.svelte';
  import SearchProgress from '../schedule/SearchProgress.svelte';
  import { whenIdle } from '../when-idle.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import AgainDialog from './AgainDialog.svelte';
  import { BoardState, setBoard } from './board-state.svelte.ts';
  import ByDay from './ByDay.svelte';
  import ByRoom from './ByRoom.svelte';
  import ByStudent from './ByStudent.svelte';
  import FigureLine from './FigureLine.svelte';
  import BlockedDialog from './moves/BlockedDialog.svelte';
  import { hintPreparations } from './moves/hints.ts';
  import NoTimetable from './NoTimetable.svelte';
  import ExamPanel from './panel/ExamPanel.svelte';
  import SelectionPanel from './panel/SelectionPanel.svelte';
  import Toolbar from './Toolbar.svelte';

  const VIEWS = [
    { id: 'day', title: 'By day' },
    { id: 'room', title: 'By room' },
    { id: 'student', title: 'By student' },
    { id: 'exam', title: 'By exam' },
  ] as const;
  const HELP = {
    day: 'Drag an exam, or press Space on it, to see what each period would do. Click it to ask why it is there.',
    room: 'Drag an exam to another room of its period, or onto another exam to swap their rooms.',
    student: 'Each student’s own exams, rooms and seats.',
    exam: 'Open an exam to pin it, move it, or ask why it is there.',
  };

  const app = getApp();
  const workspace = getWorkspace();
  const { timetable, search } = workspace;
  const board = setBoard(new BoardState(workspace, app));
  let scheduling = $state<'everything' | 'selection'>();

  $effect(() => (workspace.isChecking ? undefined : whenIdle(hintPreparations(workspace.season))));

  // The last move's message would lie over some of the periods.
  $effect(() => {
    if (board.carry) app.message = null;
  });

  function press(): void {
    if (!search.running) scheduling = 'everything';
    else if (!search.stopping) void app.attempt(() => search.stop());
  }
</script>

<Screen
  title="Timetable"
  subtitle={workspace.scheduled ? HELP[timetable.view] : 'When and where each exam is sat.'}
>
  {#snippet actions()}
    {#if workspace.scheduled}
      <DraftsButton />
      <Button icon={search.running ? Square : RefreshCw} onclick={press}>
        {search.running ? 'Stop' : 'Schedule again…'}
      </Button>
      <NextButton
        step="Review"
        isDue={!workspace.isChecking && workspace.sound}
        onclick={() => (app.screen = 'review')}
      />
    {/if}
  {/snippet}
  {#if workspace.scheduled}
    {#if search.running}<div class="row"><SearchProgress /></div>{/if}
    {#if search.failure}<Notice tone="danger">{search.failure}</Notice>{/if}
    <MovedNotice />
    <div class="views stack fill">
      <div class="figures">
        {#if !workspace.isChecking}<FigureLine />{/if}
      </div>
      <Tabs label="Views" tabs={VIEWS} bind:selected={timetable.view}>
        {#if timetable.view === 'student'}
          <ByStudent />
        {:else}
          {#if timetable.view !== 'exam'}<Toolbar />{/if}
          <div class="split">
            <div class="stack fill">
              {#if timetable.view === 'day'}
                <ByDay />
              {:else if timetable.view === 'room'}
                <ByRoom />
              {:else}
                <ExamTable rows={placedExams(workspace.season)} onopen={(exam) => board.open(exam)} />
              {/if}
            </div>
            {#if board.selection.length === 1}
              {#key board.selection[0]}<ExamPanel code={board.selection[0]} />{/key}
            {:else if board.selection.length > 1}
              <SelectionPanel onschedule={() => (scheduling = 'selection')} />
            {/if}
          </div>
        {/if}
      </Tabs>
    </div>
  {:else}
    <NoTimetable text="Once the season is scheduled, you can look at it here, move exams and pin them." />
  {/if}
</Screen>

{#if board.mover.blocked}<BlockedDialog blocked={board.mover.blocked} />{/if}
{#if scheduling}
  <AgainDialog forSelection={scheduling === 'selection'} onclose={() => (scheduling = undefined)} />
{/if}

<style>
  .views {
    position: relative;
  }
  /* Beside the tabs where there is room, so that the board keeps its height. */
  @media (width >= 1280px) {
    .figures {
      position: absolute;
      top: 2px;
      right: 0;
    }
  }
  .split {
    gap: var(--space-3);
  }
</style>
