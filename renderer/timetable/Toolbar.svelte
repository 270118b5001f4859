<!-- The board's filters. -->
<script lang="ts">
  import { listed } from '../../core/season/wording.ts';
  import Button from '../components/Button.svelte';
  import Chip from '../components/Chip.svelte';
  import Picker from '../components/Picker.svelte';
  import SearchBox from '../components/SearchBox.svelte';
  import { naturalOrder } from '../components/table-rows.ts';
  import { formatNumber } from '../format.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import { getBoard } from './board-state.svelte.ts';
  import { isFiltering, NO_FILTER } from './filter.ts';
  import CarryBar from './moves/CarryBar.svelte';
  import { hintsOf } from './moves/hints.ts';

  const { timetable, data } = getWorkspace();
  const board = getBoard();
  /** One that is chosen stays on offer after its last exam has gone, or the filter would be hidden. */
  const departments = $derived(
    [...new Set([...data.exams.map(({ department }) => department), timetable.filter.department])]
      .filter(Boolean)
      .sort(naturalOrder),
  );
  const rooms = $derived(
    [...new Set([...data.rooms.map(({ name }) => name), timetable.filter.room])]
      .filter(Boolean)
      .sort(naturalOrder),
  );

  function describeCarried(exam: string): string {
    const others = timetable.view === 'day' ? hintsOf(board.season, exam).movesWith : [];
    return `${listed([exam, ...others])}${board.pinned.has(exam) ? ' (pinned)' : ''}`;
  }
</script>

<CarryBar carry={board.carry} what={board.carry && describeCarried(board.carry.name)}>
  <SearchBox label="Search exams" bind:value={timetable.filter.query} />
  {#if departments.length > 0}
    <select aria-label="Department" bind:value={timetable.filter.department}>
      <option value="">All departments</option>
      {#each departments as department (department)}<option value={department}>{department}</option>{/each}
    </select>
  {/if}
  {#if rooms.length > 0}
    <select aria-label="Room" bind:value={timetable.filter.room}>
      <option value="">All rooms</option>
      {#each rooms as room (room)}<option value={room}>{room}</option>{/each}
    </select>
  {/if}
  {#if timetable.filter.student}
    <Chip text="Student {timetable.filter.student}" onremove={() => (timetable.filter.student = '')} />
  {:else}
    <Picker
      label="Student"
      placeholder="Any student"
      options={data.studentOptions}
      onpick={(student) => (timetable.filter.student = student)}
    />
  {/if}
  <span class="fill muted truncate" role="status">
    {#if isFiltering(timetable.filter)}{formatNumber(board.matches.size)} found{/if}
  </span>
  {#if isFiltering(timetable.filter)}
    <Button variant="quiet" onclick={() => (timetable.filter = { ...NO_FILTER })}>Show all</Button>
    <Button disabled={board.matches.size === 0} onclick={() => board.select(board.matches)}>
      Select these
    </Button>
  {/if}
</CarryBar>

<style>
  select {
    max-width: 170px;
  }
</style>
