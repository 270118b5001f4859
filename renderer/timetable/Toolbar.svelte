<!-- The filters. While an exam is carried, what a drop would do takes their place. -->
<script lang="ts">
  import { listed } from '../../core/season/wording.ts';
  import Button from '../components/Button.svelte';
  import Chip from '../components/Chip.svelte';
  import Picker from '../components/Picker.svelte';
  import SearchBox from '../components/SearchBox.svelte';
  import { naturalOrder } from '../components/table-rows.ts';
  import { formatNumber } from '../format.ts';
  import { studentOptions } from '../options.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import { getBoard } from './board-state.svelte.ts';
  import { isFiltering, NO_FILTER } from './filter.ts';
  import { hintsOf } from './moves/hints.ts';
  import ToneText from './ToneText.svelte';

  const { timetable } = getWorkspace();
  const board = getBoard();
  const { exams, students } = $derived(board.season);
  const departments = $derived(
    [...new Set(exams.map(({ department }) => department))].filter(Boolean).sort(naturalOrder),
  );
  const options = $derived(studentOptions(students));

  function describeCarried(exam: string): string {
    const others = timetable.view === 'day' ? hintsOf(board.season, exam).movesWith : [];
    return `Moving ${listed([exam, ...others])}${board.pinned.has(exam) ? ' (pinned)' : ''}`;
  }
</script>

<div class="bar">
  <div class="filters row" class:covered={board.carry}>
    <SearchBox label="Search exams" bind:value={timetable.filter.query} />
    {#if departments.length > 0}
      <select aria-label="Department" bind:value={timetable.filter.department}>
        <option value="">All departments</option>
        {#each departments as department (department)}<option value={department}>{department}</option>{/each}
      </select>
    {/if}
    {#if board.rooms.length > 0}
      <select aria-label="Room" bind:value={timetable.filter.room}>
        <option value="">All rooms</option>
        {#each board.rooms as { room } (room.name)}<option value={room.name}>{room.name}</option>{/each}
      </select>
    {/if}
    {#if timetable.filter.student}
      <Chip text="Student {timetable.filter.student}" onremove={() => (timetable.filter.student = '')} />
    {:else}
      <Picker
        label="Student"
        placeholder="Any student"
        {options}
        taken={[]}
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
  </div>
  <div class="carrying row" class:covered={!board.carry}>
    <p class="fill row" role="status" aria-label="Move">
      {#if board.carry}
        {@const { name: exam, target } = board.carry}
        <b>{describeCarried(exam)}</b>
        {#if target}<span>{target.label}:</span><ToneText tone={target.tone} text={target.summary} />{/if}
      {/if}
    </p>
    {#if board.carry}<span class="muted">Drop it, or use the arrows and Enter · Esc puts it back</span>{/if}
  </div>
</div>

<style>
  .bar {
    display: grid;
    flex: none;
    grid-template: var(--control-height) / minmax(0, 1fr);
  }
  .bar > div {
    grid-area: 1 / 1;
  }
  .filters.covered {
    visibility: hidden;
  }
  select {
    max-width: 170px;
  }
  .carrying {
    padding: 0 var(--space-3);
    border-radius: var(--radius);
    background: var(--accent-soft);
    white-space: nowrap;
  }
  /* It stays in the page, because a live region is only heard if it was there before its news. */
  .carrying.covered {
    background: none;
    pointer-events: none;
  }
  p {
    overflow: hidden;
  }
  b {
    font-weight: 600;
  }
</style>
