<!-- Days across and periods down, under a tray of the exams that have no period. -->
<script lang="ts">
  import { counted, formatDay } from '../format.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import { getBoard } from './board-state.svelte.ts';
  import BoardCell from './BoardCell.svelte';
  import BoardFrame from './BoardFrame.svelte';
  import Cards from './Cards.svelte';

  // In pixels.
  const DAY_HEADING = 40;
  const PERIOD_HEADING = 33;
  const LINE_HEIGHT = 24;
  const LETTER = 8.9;
  const MARGINS = 3;
  const WIDE_COLUMN = 176;
  const NARROW_COLUMN = 90;
  const COUNT = 56;
  const TRAY_HEADING = 180;

  const workspace = getWorkspace();
  const board = getBoard();
  let width = $state(0);
  let height = $state(0);

  const depth = $derived(Math.max(1, ...board.days.map((day) => day.cells.length)));
  /** As many lines as let a whole day be seen at once. */
  const lines = $derived(
    Math.max(3, Math.floor(((height - DAY_HEADING) / depth - PERIOD_HEADING) / LINE_HEIGHT)),
  );
  const cardWidth = $derived(
    LETTER *
      Math.min(
        14,
        board.season.exams.reduce((most, { code }) => Math.max(most, code.length), 6),
      ),
  );
  /** A crowded board drops the titles, and sets codes side by side. */
  const isCrowded = $derived(board.days.some(({ cells }) => cells.some(({ cards }) => cards.length > lines)));
  const column = $derived(
    Math.max(
      Math.floor(width / board.days.length),
      Math.ceil((isCrowded ? 2 : 1) * cardWidth + MARGINS),
      NARROW_COLUMN,
    ),
  );
  const across = $derived(isCrowded ? Math.floor((column - MARGINS) / cardWidth) : 1);

  const shows = $derived(
    across > 1 || column < cardWidth + COUNT ? 'code' : column < WIDE_COLUMN ? 'size' : 'title',
  );
</script>

<BoardFrame label="Timetable by day" bind:width bind:height>
  {#snippet tray()}
    {#if board.tray.length > 0}
      <section class="tray small" aria-label="Exams without a period">
        <button type="button" class="link" tabindex="-1" onclick={() => workspace.show({ list: 'unplaced' })}>
          {counted(board.tray.length, 'exam')} without a period
        </button>
        <div class="fill">
          <Cards
            cards={board.tray}
            lines={2}
            across={Math.max(2, Math.floor((width - TRAY_HEADING) / (cardWidth + COUNT)))}
            shows="size"
          />
        </div>
      </section>
    {/if}
  {/snippet}
  {#if width > 0}
    <div class="board" style:--depth={depth} style:--column="{column}px">
      {#each board.days as day (day.date)}
        <div class="day" role="group" aria-label={formatDay(day.date)}>
          <h2 class="truncate">{formatDay(day.date)}</h2>
          {#each day.cells as cell (cell.period.name)}
            <BoardCell {cell} {lines} {across} {shows} />
          {/each}
        </div>
      {/each}
    </div>
  {/if}
</BoardFrame>

<style>
  .tray {
    display: flex;
    flex: none;
    align-items: start;
    gap: var(--space-3);
    max-height: 40%;
    padding: var(--space-2);
    overflow-y: auto;
    border-bottom: 1px solid var(--border);
    background: var(--warning-soft);
  }
  .tray button {
    height: 24px;
    color: var(--warning);
  }
  .board {
    display: grid;
    grid-auto-columns: minmax(calc(var(--column) - 1px), 1fr);
    grid-auto-flow: column;
    grid-template-rows: max-content repeat(var(--depth), auto);
    min-height: 100%;
  }
  .day {
    display: grid;
    grid-row: 1 / -1;
    grid-template-columns: minmax(0, 1fr);
    grid-template-rows: subgrid;
    background: var(--canvas);
  }
  .day + .day {
    border-left: 1px solid var(--border);
  }
  h2 {
    position: sticky;
    top: 0;
    z-index: 1;
    padding: var(--space-1) 6px;
    background: var(--surface-sunken);
    box-shadow: 0 1px var(--border);
    font-size: var(--text-small);
    line-height: 19px;
  }
</style>
