<!-- Days across and periods down. -->
<script lang="ts">
  import type { Exam } from '../../core/season/model.ts';
  import { formatDay } from '../format.ts';
  import type { BoardDay } from './board.ts';
  import BoardCell from './BoardCell.svelte';

  interface Props {
    days: readonly BoardDay[];
    room?: string;
    /** Only exams that pass are listed. */
    shows?: (exam: Exam) => boolean;
  }

  let { days, room, shows = () => true }: Props = $props();

  const HEADING_HEIGHT = 34;
  const CELL_CHROME = 68;
  const LINE_HEIGHT = 24;
  let height = $state(0);

  const depth = $derived(Math.max(1, ...days.map(({ cells }) => cells.length)));
  /** As many lines as let a whole day be seen at once. */
  const lines = $derived(
    Math.max(3, Math.floor(((height - HEADING_HEIGHT) / depth - CELL_CHROME) / LINE_HEIGHT)),
  );
</script>

<div
  class="board card fill"
  style:--depth={depth}
  style:--line-height="{LINE_HEIGHT}px"
  bind:clientHeight={height}
>
  {#each days as { date, cells } (date)}
    <section aria-label={formatDay(date)}>
      <h3>{formatDay(date)}</h3>
      {#each cells as cell (cell.period.name)}
        <BoardCell {cell} {room} {lines} exams={cell.exams.filter(({ exam }) => shows(exam))} />
      {/each}
    </section>
  {/each}
</div>

<style>
  .board {
    display: grid;
    grid-auto-columns: minmax(176px, 1fr);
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
  h3 {
    position: sticky;
    top: 0;
    padding: var(--space-2) var(--space-3);
    background: var(--surface-sunken);
    box-shadow: 0 1px var(--border);
  }
</style>
