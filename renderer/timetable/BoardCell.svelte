<script lang="ts">
  import Meter from '../components/Meter.svelte';
  import { counted, facts, formatNumber, formatTime } from '../format.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import type { BoardCell } from './board.ts';

  interface Props {
    cell: BoardCell;
    /** The cell's exams that a search has left. */
    exams: BoardCell['exams'];
    /** How many lines there is room for. */
    lines: number;
    room?: string;
  }

  let { cell, exams, lines, room }: Props = $props();

  const workspace = getWorkspace();
  const { period, students, seats } = $derived(cell);
  const shown = $derived(exams.length > lines ? exams.slice(0, lines - 1) : exams);
  const use = $derived.by(() => {
    if (seats === null) return counted(students, 'student');
    if (seats === 0 && students === 0) return 'Closed';
    return `${formatNumber(students)} of ${counted(seats, 'seat')}`;
  });

  const showPeriod = (): void => workspace.show({ list: 'period', period: period.name, room });
</script>

<div class="cell small">
  <button type="button" class="head" title="Period {period.name}" onclick={showPeriod}>
    <span class="row">
      <strong class="fill">{formatTime(period.start)}</strong>
      <span class="muted">{counted(cell.exams.length, 'exam')}</span>
    </span>
  </button>
  <div class="use">
    {#if seats !== null}<Meter role="meter" label="Seats used" value={students} max={seats} />{/if}
    <span class="muted">{use}</span>
  </div>
  {#each shown as { exam, students } (exam.code)}
    <button
      type="button"
      class="exam row"
      title={facts(exam.code, exam.title, counted(students, 'student'))}
      onclick={() => workspace.show({ list: 'exam', exam: exam.code })}
    >
      <span class="fill truncate"><b>{exam.code}</b> {exam.title}</span>
      <span class="count">{formatNumber(students)}</span>
    </button>
  {/each}
  {#if exams.length > shown.length}
    <button type="button" class="more link" onclick={showPeriod}>
      {formatNumber(exams.length - shown.length)} more
    </button>
  {/if}
</div>

<style>
  .cell {
    display: flex;
    flex-direction: column;
    padding: var(--space-1) var(--space-2);
    border-top: 1px solid var(--border);
    background: var(--surface);
  }
  .head,
  .use,
  .exam,
  .more {
    padding: 0 var(--space-1);
    border-radius: var(--radius);
    outline-offset: -2px;
  }
  button {
    height: var(--line-height);
  }
  .head:hover {
    background: var(--surface-hover);
  }
  .use {
    display: grid;
    gap: var(--space-1);
    margin-bottom: var(--space-1);
  }
  strong,
  b {
    font-weight: 600;
  }
  .exam {
    border-block: 1px solid var(--surface);
    background: var(--accent-soft);
  }
  .exam:hover {
    color: var(--accent);
  }
  .count {
    color: var(--text-muted);
    font-variant-numeric: tabular-nums;
  }
</style>
