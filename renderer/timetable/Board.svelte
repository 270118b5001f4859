<!-- Days across and periods down. -->
<script lang="ts">
  import { formatDay } from '../format.ts';
  import type { BoardDay } from './board.ts';
  import BoardCell from './BoardCell.svelte';

  let { days, room }: { days: readonly BoardDay[]; room?: string } = $props();

  // In pixels.
  const DAY_HEADING = 36;
  const PERIOD_HEADING = 46;
  const LINE_HEIGHT = 24;
  let height = $state(0);

  const cells = $derived(days.flatMap((day) => day.cells));
  const depth = $derived(Math.max(1, ...days.map((day) => day.cells.length)));
  /** As many lines as let a whole day be seen at once. */
  const lines = $derived(
    Math.max(3, Math.floor(((height - DAY_HEADING) / depth - PERIOD_HEADING) / LINE_HEIGHT)),
  );
  /** A crowded board drops the titles, and sets codes side by side if they are short enough. */
  const across = $derived.by(() => {
    if (room !== undefined || cells.every(({ exams }) => exams.length <= lines)) return 1;
    const longest = Math.max(...cells.flatMap(({ exams }) => exams.map(({ exam }) => exam.code.length)));
    return longest <= 7 ? 3 : longest <= 11 ? 2 : 1;
  });
</script>

<div
  class="board card fill"
  style:--depth={depth}
  style:--line-height="{LINE_HEIGHT}px"
  bind:clientHeight={height}
>
  {#each days as day (day.date)}
    <section aria-label={formatDay(day.date)}>
      <h2>{formatDay(day.date)}</h2>
      {#each day.cells as cell (cell.period.name)}<BoardCell {cell} {room} {lines} {across} />{/each}
    </section>
  {/each}
</div>

<style>
  .board {
    display: grid;
    grid-auto-columns: minmax(208px, 1fr);
    grid-auto-flow: column;
    grid-template-rows: max-content repeat(var(--depth), minmax(max-content, 1fr));
    overflow: auto;
    scroll-padding-top: var(--space-6);
  }
  section {
    display: grid;
    grid-row: 1 / -1;
    grid-template-columns: minmax(0, 1fr);
    grid-template-rows: subgrid;
    background: var(--canvas);
  }
  section + section {
    border-left: 1px solid var(--border);
  }
  h2 {
    font-size: var(--text-body);
    position: sticky;
    top: 0;
    padding: var(--space-2);
    background: var(--surface-sunken);
    box-shadow: 0 1px var(--border);
  }
</style>
