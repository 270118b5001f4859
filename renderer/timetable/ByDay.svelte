<script lang="ts">
  import type { Exam } from '../../core/season/model.ts';
  import SearchBox from '../components/SearchBox.svelte';
  import { matcher, searchable } from '../components/table-rows.ts';
  import { counted, facts, formatDateRange } from '../format.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import { board } from './board.ts';
  import Board from './Board.svelte';

  const workspace = getWorkspace();
  let query = $state('');

  const allDays = $derived(board(workspace.season));
  const matches = $derived(matcher(query));
  const shows = ({ code, title, department }: Exam): boolean =>
    matches(searchable(`${code} ${title} ${department}`));
  // A match must not be left out of sight, far to the right.
  const days = $derived(
    query
      ? allDays.filter(({ cells }) => cells.some(({ exams }) => exams.some(({ exam }) => shows(exam))))
      : allDays,
  );
</script>

<div class="row">
  <SearchBox label="Search exams or departments" bind:value={query} />
  <span class="muted" role="status">
    {#if query}
      Found on {counted(days.length, 'day')}
    {:else}
      {facts(
        counted(days.length, 'day'),
        formatDateRange(days[0].date, days.at(-1)!.date),
        workspace.season.rooms.length === 0 && 'Times only: this season has no rooms',
      )}
    {/if}
  </span>
</div>
<Board {days} {shows} />
