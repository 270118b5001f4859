<!-- Overrides the rooms that an exam was given. -->
<script lang="ts">
  import { groupBy } from '../../../core/collections.ts';
  import { listed } from '../../../core/season/wording.ts';
  import { steeringOf } from '../../../core/steer/steering.ts';
  import type { PlacedExam } from '../../../core/timetable/placed-exams.ts';
  import Button from '../../components/Button.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import { counted, facts, formatNumber, formatPeriod } from '../../format.ts';
  import { getBoard } from '../board-state.svelte.ts';
  import { mainRooms, roomVerdict } from '../moves/targets.ts';
  import { rerooming } from '../moves/proposals.ts';
  import ToneText from '../ToneText.svelte';

  let { placed, onclose }: { placed: PlacedExam; onclose: () => void } = $props();

  const board = getBoard();
  const { code } = $derived(placed.exam);
  const steering = $derived(steeringOf(board.season));
  const choices = $derived(
    steering
      .roomChoicesFor(code)
      .toSorted(
        (a, b) =>
          b.seated - a.seated || a.objections.length - b.objections.length || b.freeSeats - a.freeSeats,
      ),
  );
  /** In the order of ticking, which is the order of filling. */
  let rooms = $derived(mainRooms(placed));
  const outcome = $derived(steering.changeForRooms(code, rooms));
  const { tone, summary } = $derived(roomVerdict(outcome));
  const seatsByRoom = $derived(
    groupBy(
      outcome.change.seats.filter(({ exam }) => exam === code),
      ({ room }) => room,
    ),
  );
  const seatedIn = (room: string): number => seatsByRoom.get(room)?.length ?? 0;

  function toggle(room: string): void {
    rooms = rooms.includes(room) ? rooms.filter((other) => other !== room) : [...rooms, room];
  }

  function onsubmit(): void {
    const proposal = rerooming(code, outcome);
    onclose();
    void board.propose(() => proposal);
  }
</script>

<Dialog
  title="Rooms for {code}"
  subtitle="{counted(placed.sittings.length, 'student')} on {formatPeriod(
    placed.period,
  )}. Rooms fill in the order ticked. Choosing them pins the exam."
  size="medium"
  {onclose}
  {onsubmit}
>
  <div>
    {#each choices as { room, kind, seats, freeSeats, sharedWith, objections } (room)}
      <label class="row">
        <input type="checkbox" checked={rooms.includes(room)} onchange={() => toggle(room)} />
        <span class="fill">
          <b>{room}</b>
          <span class="muted small">
            {facts(kind, sharedWith.length > 0 && `with ${listed(sharedWith, 'and', 3)}`)}
          </span>
          {#each objections as { sentence, isMust }, index (index)}
            <span class="small"><ToneText tone={isMust ? 'blocked' : 'worse'} text={sentence} /></span>
          {/each}
        </span>
        {#if seatedIn(room) > 0}<b>{formatNumber(seatedIn(room))} here</b>{/if}
        <span class="free muted">{formatNumber(freeSeats)} of {formatNumber(seats)} free</span>
      </label>
    {/each}
  </div>
  {#snippet footer()}
    <div class="fill" role="status"><ToneText {tone} text={summary} /></div>
    <Button onclick={onclose}>Cancel</Button>
    <Button variant="primary" type="submit" disabled={rooms.length === 0}>Use these rooms</Button>
  {/snippet}
</Dialog>

<style>
  label {
    gap: var(--space-3);
    padding: 6px 0;
    border-top: 1px solid var(--border);
  }
  b {
    font-weight: 550;
  }
  .free {
    min-width: 104px;
    font-variant-numeric: tabular-nums;
    text-align: end;
  }
</style>
