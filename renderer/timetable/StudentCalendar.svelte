<!-- One student's exams: on a calendar, where the gaps show, and then with rooms and seats. -->
<script lang="ts">
  import { groupBy } from '../../core/collections.ts';
  import type { StudentTimetable } from '../../core/timetable/views.ts';
  import WeekGrid from '../components/WeekGrid.svelte';
  import { wholeWeeks } from '../dates.ts';
  import { describeTimes } from '../describe.ts';
  import { formatDay, formatDayOfMonth } from '../format.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';

  let { timetable }: { timetable: StudentTimetable } = $props();

  const workspace = getWorkspace();
  const examDays = $derived(workspace.season.periods.map(({ date }) => date));
  const byDate = $derived(groupBy(timetable.sittings, ({ period }) => period.date));
</script>

<WeekGrid dates={wholeWeeks(examDays)}>
  {#snippet day(date)}
    {@const sittings = byDate.get(date) ?? []}
    <div
      class={[
        'day small',
        { open: examDays.includes(date), busy: sittings.length > 0, crowded: sittings.length > 1 },
      ]}
    >
      <span class="muted">{formatDayOfMonth(date)}</span>
      {#each sittings as { exam } (exam.code)}<b class="truncate" title={exam.title}>{exam.code}</b>{/each}
    </div>
  {/snippet}
</WeekGrid>

<table aria-label="Exams">
  <tbody>
    {#each timetable.sittings as sitting (sitting.exam.code)}
      {@const { exam, period, room, seat } = sitting}
      <tr>
        <td class="when">{formatDay(period.date)}</td>
        <td class="when muted">{describeTimes(sitting)}</td>
        <td>
          <button
            type="button"
            class="link"
            onclick={() => workspace.show({ list: 'exam', exam: exam.code })}
          >
            {exam.code}
          </button>
          {exam.title}
        </td>
        <td class="where">{room === null ? '' : `${room}, seat\u00a0${seat}`}</td>
      </tr>
    {/each}
    {#each timetable.unplaced as exam (exam.code)}
      <tr>
        <td class="unplaced" colspan="2">Not placed</td>
        <td colspan="2"><b>{exam.code}</b> {exam.title}</td>
      </tr>
    {/each}
    {#if timetable.sittings.length + timetable.unplaced.length === 0}
      <tr><td class="muted">This student is not enrolled in any exam.</td></tr>
    {/if}
  </tbody>
</table>

<style>
  .day {
    display: flex;
    flex-direction: column;
    min-height: 44px;
    padding: var(--space-1) var(--space-2);
    border-radius: var(--radius);
  }
  .open {
    background: var(--canvas);
  }
  .busy {
    background: var(--accent-soft);
    color: var(--accent);
  }
  .crowded {
    background: var(--warning-soft);
  }
  .crowded,
  .unplaced {
    color: var(--warning);
  }
  b {
    font-weight: 600;
  }
  table {
    border-collapse: collapse;
  }
  td {
    padding: var(--space-1) var(--space-2);
    border-top: 1px solid var(--border);
    vertical-align: baseline;
  }
  .when {
    width: 1%;
    white-space: nowrap;
  }
  .where {
    width: 28%;
    text-align: end;
  }
</style>
