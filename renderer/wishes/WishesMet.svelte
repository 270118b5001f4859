<!-- What the timetable is worth to the wishes, and each department's share. Each opens its exams. -->
<script lang="ts">
  import { startMinute } from '../../core/season/time.ts';
  import {
    departmentShares,
    percentMet,
    totalOf,
    type WishedExam,
    wishedExams,
  } from '../../core/wishes/shares.ts';
  import { departmentName, worthSentence } from '../../core/wishes/wording.ts';
  import Meter from '../components/Meter.svelte';
  import { type Column, countColumn } from '../components/table-rows.ts';
  import { tableList } from '../details/table-list.ts';
  import { counted, formatNumber, formatPeriod } from '../format.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';

  const COLUMNS: Column<WishedExam>[] = [
    { title: 'Exam', text: ({ exam }) => exam.code, width: '120px', strong: true },
    { title: 'Title', text: ({ exam }) => exam.title },
    {
      title: 'When',
      text: ({ period }) => (period ? formatPeriod(period) : 'Not placed'),
      order: ({ period }) => (period ? startMinute(period) : 0),
      width: '176px',
    },
    countColumn('Rated', ({ worth }) => worth, '80px'),
    countColumn('Its best', ({ best }) => best, '88px'),
  ];

  const workspace = getWorkspace();
  const shares = $derived(departmentShares(workspace.season));
  // The bound is about valid timetables, and one with a fault could exceed it.
  const bound = $derived(workspace.faults.length === 0 ? workspace.search.bound : undefined);
  const overall = $derived(totalOf(shares));

  function points({ worth, best }: { worth: number; best: number }): string {
    return `${formatNumber(worth)} of ${counted(best, 'rating point')}`;
  }

  function show(whose: string, rows: readonly WishedExam[]): void {
    const total = totalOf(rows);
    workspace.show(
      tableList({
        title: `${whose}: ${percentMet(total)}% of wishes met`,
        subtitle: `${points(total)}. An exam scores the rating of its period, out of the best that it could have.`,
        label: 'exams',
        rows,
        columns: COLUMNS,
        detailOf: ({ exam }) => ({ list: 'exam', exam: exam.code }),
      }),
    );
  }
</script>

{#if shares.length > 0}
  <section class="card row" aria-label="Wishes met">
    <div class="worth">
      <h2>Wishes met: {percentMet(overall)}%</h2>
      <button
        type="button"
        class="link"
        onclick={() => show('All departments', wishedExams(workspace.season))}
      >
        {worthSentence(overall.worth, bound, points(overall))}
      </button>
    </div>
    <div class="shares fill">
      {#each shares as share (share.department)}
        <button type="button" onclick={() => show(departmentName(share), share.exams)}>
          <span class="row">
            <span class="fill truncate">{departmentName(share)}</span>
            <strong>{percentMet(share)}%</strong>
          </span>
          <div aria-hidden="true">
            <Meter label="Met" role="meter" value={share.worth} max={share.best} />
          </div>
        </button>
      {/each}
    </div>
  </section>
{/if}

<style>
  section {
    flex: none;
    gap: var(--space-4);
    padding: var(--space-2) var(--space-3);
  }
  .worth {
    max-width: 340px;
  }
  .link {
    text-align: left;
  }
  .shares {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(150px, 1fr));
    max-height: 88px;
    overflow-y: auto;
  }
  .shares button {
    padding: var(--space-1) var(--space-2);
    border-radius: var(--radius);
    outline-offset: -2px;
  }
  .shares button:hover {
    background: var(--surface-hover);
  }
</style>
