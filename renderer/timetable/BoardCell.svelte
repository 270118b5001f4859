<script lang="ts">
  import Meter from '../components/Meter.svelte';
  import { counted, facts, formatNumber, formatTime } from '../format.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import type { BoardCell } from './board.ts';

  interface Props {
    cell: BoardCell;
    /** How many lines of exams there is room for, and how many exams go on each. */
    lines: number;
    across: number;
    room?: string;
  }

  let { cell, lines, across, room }: Props = $props();

  const workspace = getWorkspace();
  const { period, exams, students, seats } = $derived(cell);
  const shown = $derived(exams.length > lines * across ? exams.slice(0, lines * across - 1) : exams);
  const use = $derived.by(() => {
    if (seats === null) return counted(students, 'student');
    if (seats === 0 && students === 0) return 'Closed';
    return `${formatNumber(students)} of ${counted(seats, 'seat')}`;
  });

  const showPeriod = (): void => workspace.show({ list: 'period', period: period.name, room });
</script>

<div class="cell small">
  <button type="button" class="head row" title="Period {period.name}" onclick={showPeriod}>
    <b class="fill">{formatTime(period.start)}</b>
    <span class="muted">{use}</span>
  </button>
  {#if seats !== null}<Meter role="meter" label="Seats used" value={students} max={seats} />{/if}
  <div class="exams" class:codes={across > 1} style:--across={across}>
    {#each shown as { exam, students } (exam.code)}
      <button
        type="button"
        class="exam row"
        title={facts(exam.code, exam.title, counted(students, 'student'))}
        onclick={() => workspace.show({ list: 'exam', exam: exam.code })}
      >
        {#if across > 1}
          <span class="fill truncate">{exam.code}</span>
        {:else}
          <span class="fill truncate"><b>{exam.code}</b> {exam.title}</span>
          <span class="count muted">{formatNumber(students)}</span>
        {/if}
      </button>
    {/each}
    {#if exams.length > shown.length}
      <button type="button" class="more link truncate" onclick={showPeriod}>
        {formatNumber(exams.length - shown.length)} more
      </button>
    {/if}
  </div>
</div>

<style>
  .cell {
    display: flex;
    flex-direction: column;
    padding: var(--space-1) var(--space-2) var(--space-2);
    border-top: 1px solid var(--border);
    background: var(--surface);
  }
  button {
    height: var(--line-height);
    border-radius: var(--radius);
    outline-offset: -2px;
  }
  .head:hover,
  .exam:hover {
    color: var(--accent);
  }
  b {
    font-weight: 600;
  }
  .exams {
    display: grid;
    grid-template-columns: repeat(var(--across), minmax(0, 1fr));
    margin-top: var(--space-1);
  }
  .exam,
  .more {
    padding: 0 var(--space-2);
  }
  .exam {
    border: 1px solid var(--surface);
    background: var(--accent-soft);
  }
  .codes button {
    padding: 0;
    font-weight: 500;
    text-align: center;
  }
  .count {
    font-variant-numeric: tabular-nums;
  }
</style>
