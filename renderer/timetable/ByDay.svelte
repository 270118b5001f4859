<script lang="ts">
  import SearchBox from '../components/SearchBox.svelte';
  import { counted, facts, formatDateRange } from '../format.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import { board, narrowed } from './board.ts';
  import Board from './Board.svelte';

  const workspace = getWorkspace();
  let query = $state('');

  const allDays = $derived(board(workspace.season));
  const days = $derived(narrowed(allDays, query));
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
<Board {days} />
