<script lang="ts">
  import CalendarX from '@lucide/svelte/icons/calendar-x';
  import DoorOpen from '@lucide/svelte/icons/door-open';
  import Pin from '@lucide/svelte/icons/pin';
  import PinOff from '@lucide/svelte/icons/pin-off';
  import { examMinutes } from '../../../core/season/time.ts';
  import { lengthInWords } from '../../../core/season/wording.ts';
  import { candidatesByExam, examsWithoutRooms } from '../../../core/timetable/candidates.ts';
  import { placedExamsByCode } from '../../../core/timetable/placed-exams.ts';
  import Button from '../../components/Button.svelte';
  import { describeTimes } from '../../describe.ts';
  import { studentList } from '../../details/student-list.ts';
  import { counted, facts, formatDay, formatNumber } from '../../format.ts';
  import { getWorkspace } from '../../workspace-state.svelte.ts';
  import { getBoard } from '../board-state.svelte.ts';
  import { reseating, takingOut } from '../moves/proposals.ts';
  import Reasons from '../Reasons.svelte';
  import Panel from './Panel.svelte';
  import RoomsDialog from './RoomsDialog.svelte';
  import WhyHere from './WhyHere.svelte';

  let { code }: { code: string } = $props();

  const workspace = getWorkspace();
  const board = getBoard();
  const { season } = $derived(workspace);
  const exam = $derived(season.exams.find((each) => each.code === code)!);
  const placed = $derived(placedExamsByCode(season).get(code));
  const students = $derived(candidatesByExam(season).get(code)!);
  const needsRooms = $derived(season.rooms.length > 0 && !examsWithoutRooms(season).has(code));
  const unseated = $derived(
    needsRooms ? (placed?.sittings.filter(({ room }) => room === null).length ?? 0) : 0,
  );
  const faults = $derived(workspace.faults.filter(({ exams }) => exams.includes(code)));
  const isPinned = $derived(board.pinned.has(code));
  let isChoosingRooms = $state(false);

  /** After a move from far down the list of periods, the panel starts again at the exam's new place. */
  const periodName = $derived(placed?.period.name);
  function revealOnMove(summary: HTMLElement): void {
    void periodName;
    summary.parentElement!.scrollTop = 0;
  }

  function showCandidates(): void {
    const title = facts(code, exam.title);
    workspace.show(placed ? { list: 'exam', exam: code } : studentList(season, students, { title }));
  }
</script>

<Panel title={code} subtitle={facts(exam.title, exam.department)}>
  <div {@attach revealOnMove}>
    <p>
      <b>{placed ? `${formatDay(placed.period.date)}, ${describeTimes(placed)}` : 'No period yet'}</b>
      {#if isPinned}· Pinned{/if}
    </p>
    <p>
      <button type="button" class="link" onclick={showCandidates}>
        {counted(students.length, 'student')}
      </button>
      · {lengthInWords(examMinutes(exam, season.settings))}
    </p>
    {#if placed}
      <p class="muted">
        {placed.rooms.map(({ room, sittings }) => `${room} (${formatNumber(sittings.length)})`).join(', ')}
      </p>
    {/if}
  </div>
  {#if faults.length > 0}
    <Reasons blocks={faults.map(({ message, students }) => ({ sentence: message, students }))} />
  {/if}
  {#if placed}
    <fieldset class="row" disabled={board.isLocked}>
      <Button icon={isPinned ? PinOff : Pin} onclick={() => board.togglePins([code])}>
        {isPinned ? 'Unpin' : 'Pin'}
      </Button>
      {#if needsRooms}<Button icon={DoorOpen} onclick={() => (isChoosingRooms = true)}>Rooms…</Button>{/if}
      <Button icon={CalendarX} onclick={() => board.propose(() => takingOut([code]))}>Take out</Button>
      {#if unseated > 0}
        <Button variant="primary" onclick={() => board.propose(() => reseating(season, code))}>
          Seat {counted(unseated, 'student')}
        </Button>
      {/if}
    </fieldset>
  {/if}
  <WhyHere exam={code} isPlaced={placed !== undefined} />
</Panel>

{#if isChoosingRooms && placed}<RoomsDialog {placed} onclose={() => (isChoosingRooms = false)} />{/if}

<style>
  b {
    font-weight: 600;
  }
  fieldset {
    flex-wrap: wrap;
    gap: var(--space-1);
  }
</style>
