<!-- Starts a search from the board. -->
<script lang="ts">
  import { candidatesByExam } from '../../core/timetable/candidates.ts';
  import Button from '../components/Button.svelte';
  import Choices from '../components/Choices.svelte';
  import Dialog from '../components/Dialog.svelte';
  import { counted } from '../format.ts';
  import { describePins, SEARCH_STARTS, SEARCH_TIMES } from '../schedule/search-state.svelte.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import { getBoard } from './board-state.svelte.ts';

  let { forSelection, onclose }: { forSelection: boolean; onclose: () => void } = $props();

  const { search } = getWorkspace();
  const board = getBoard();
  const SCOPES = [
    { value: false, title: 'Everything unpinned' },
    { value: true, title: 'Only the selection' },
  ];
  let isOnlySelection = $derived(forSelection);
  const free = $derived(
    (isOnlySelection ? board.selection : [...candidatesByExam(board.season).keys()]).filter(
      (exam) => !board.pinned.has(exam),
    ),
  );

  function onsubmit(): void {
    if (free.length === 0) return;
    void search.start(isOnlySelection ? free : undefined);
    onclose();
  }
</script>

<Dialog title="Schedule again" subtitle="Undo brings this timetable back." {onclose} {onsubmit}>
  {#if board.selection.length > 0}<Choices label="Exams" choices={SCOPES} bind:value={isOnlySelection} />{/if}
  <Choices label="Start" choices={SEARCH_STARTS} bind:value={search.fromCurrent} />
  <Choices label="Search for" choices={SEARCH_TIMES} bind:value={search.seconds} />
  <p role="status">
    {free.length > 0
      ? `${counted(free.length, 'exam')} may move.`
      : 'All of these are pinned, so none can move.'}
    {describePins(board.season)}
  </p>
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button variant="primary" type="submit" disabled={free.length === 0}>Schedule</Button>
  {/snippet}
</Dialog>
