<script lang="ts">
  import type { Place } from '../../components/arrow-keys.ts';
  import { counted, facts, formatDay, formatNumber, formatTime } from '../../format.ts';
  import Grid from '../grid/Grid.svelte';
  import { getBoard } from './board-state.svelte.ts';
  import BoardSlot from './BoardSlot.svelte';

  const SIZES = {
    week: {
      least: { width: 120, height: 34 },
      most: { width: 320, height: 64 },
      corner: { width: 80, height: 32 },
    },
    overview: {
      least: { width: 96, height: 40 },
      most: { width: 200, height: 40 },
      corner: { width: 168, height: 40 },
    },
  };
  const board = getBoard();
  const { orals, dragging } = board;
  const { least, most, corner } = $derived(SIZES[orals.timetableAs]);

  function onkey({ key, ctrlKey, metaKey, repeat }: KeyboardEvent, place: Place): boolean {
    const oral = board.oralAt(place);
    if (ctrlKey || metaKey || repeat || board.carry) return false;
    if (!oral) {
      if (key === 'Enter') onchoose(place);
      return key === 'Enter' || key === ' ';
    }
    if (key === ' ' || key === 'Enter') board.pickUpHeld(oral);
    else if (key.toLowerCase() === 'p') void board.togglePin(oral);
    else if (key === 'Delete' || key === 'Backspace') void board.takeOut(oral);
    else return false;
    return true;
  }

  function onpress(event: PointerEvent, place: Place): void {
    const oral = board.oralAt(place);
    if (oral && !board.carry) dragging.press(event, () => board.pickUpHeld(oral), board.grid!);
  }

  function onchoose(place: Place): void {
    if (dragging.hasJustEnded) return;
    if (board.carry) {
      const slot = board.layout.slotAt(place);
      board.carry.pointAt(slot?.party.name === board.owner ? slot?.period.name : undefined);
      void board.drop();
    } else if (!board.isWeek && place.column < 0 && place.row >= 0)
      orals.showWeekOf(board.parties[place.row].name);
  }
</script>

<div class="board fill stack" class:dragging={dragging.pointer}>
  <Grid
    label={board.isWeek ? `Timetable of ${board.party.name}` : `Timetable of every ${orals.side}`}
    rows={board.layout.rows}
    columns={board.layout.columns}
    {least}
    {most}
    {corner}
    bind:cursor={board.cursor}
    onmount={(element) => (board.grid = element)}
    {onkey}
    {onpress}
    {onchoose}
  >
    {#snippet cornerText()}
      <p class="heading muted">{board.isWeek ? 'Time' : counted(board.parties.length, orals.side)}</p>
    {/snippet}
    {#snippet columnHeading(column)}
      {#if board.isWeek}
        {@const { date } = orals.days[column]}
        {@const load = board.party.held.filter(({ period }) => period.date === date).length}
        <p class="heading">
          <b>{formatDay(date)}</b> <span class="muted" title="Meetings on this day">{load || ''}</span>
        </p>
      {:else}
        {@const { date, start } = orals.periods[column]}
        {@const isFirst = orals.periods[column - 1]?.date !== date}
        <p class="period" class:isFirst>
          <span class:muted={!isFirst}>{formatDay(date)}</span> <b>{formatTime(start)}</b>
        </p>
      {/if}
    {/snippet}
    {#snippet rowHeading(row)}
      {#if board.isWeek}
        <p class="heading"><b>{formatTime(board.starts[row])}</b></p>
      {:else}
        {@const { name, held, load } = board.parties[row]}
        <p class="heading party" title={name}>
          <b class="truncate">{name}</b>
          <span class="muted">{held.length < load ? `${held.length}/` : ''}{formatNumber(load)}</span>
        </p>
      {/if}
    {/snippet}
    {#snippet cell(row, column)}
      {@const slot = board.layout.slotAt({ row, column })}
      {#if slot}<BoardSlot {slot} oral={board.oralAt({ row, column })} />{/if}
    {/snippet}
  </Grid>
  <p class="muted small">
    {facts('Drag a meeting, or pick it up with Space', 'P pins it', 'Delete takes it out')}
  </p>
</div>

<style>
  .board {
    gap: var(--space-1);
  }
  .dragging :global(*) {
    cursor: grabbing;
  }
  .heading {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-2);
    height: 100%;
    padding: 0 var(--space-2);
    white-space: nowrap;
  }
  .party:hover {
    color: var(--accent);
    cursor: pointer;
  }
  .period {
    display: grid;
    align-content: center;
    height: 100%;
    padding-left: var(--space-2);
    line-height: 1.3;
    white-space: nowrap;
  }
  .isFirst {
    box-shadow: inset 2px 0 var(--border-strong);
  }
  b {
    font-weight: 600;
  }
</style>
