<!-- One room in one period: how full it is, and who is in it. -->
<script lang="ts">
  import Meter from '../components/Meter.svelte';
  import { getBoard } from './board-state.svelte.ts';
  import { describeUse, type BoardCell } from './board.ts';
  import DropHint from './DropHint.svelte';
  import ExamCard from './ExamCard.svelte';
  import type { Target } from './moves/carry.svelte.ts';
  import { roomTargetId } from './moves/targets.ts';

  let { cell, room }: { cell: BoardCell; room: string } = $props();

  const board = getBoard();
  const targetAt = (exam?: string): Target | undefined =>
    board.carry?.targetAt(roomTargetId(cell.period.name, room, exam));
  const target = $derived(targetAt());
</script>

<td data-target={target?.id}>
  <div class="cell">
    <div class="use">
      <span class="muted">{describeUse(cell)}</span>
      <Meter role="meter" label="Seats used" value={cell.students} max={cell.seats ?? 0} />
      {#if target}<DropHint {target} carry={board.carry} />{/if}
    </div>
    <div class="cards fill">
      {#each cell.cards as card (card.exam.code)}
        <ExamCard {card} {room} shows="size" swap={targetAt(card.exam.code)} />
      {/each}
    </div>
  </div>
</td>

<style>
  td {
    padding: 2px;
    border-top: 1px solid var(--border);
    border-left: 1px solid var(--border);
  }
  .cell {
    display: flex;
    gap: 2px;
    height: 100%;
    min-height: 44px;
  }
  .use {
    position: relative;
    flex: none;
    width: 112px;
    padding: var(--space-1);
  }
  .cards {
    display: flex;
    flex-wrap: wrap;
    align-content: start;
  }
  .cards :global(button) {
    padding: 0 var(--space-1);
  }
  /* The sign of a swap lies over the corner, so that no card moves from under the pointer. */
  .cards :global(.swap > svg) {
    position: absolute;
    right: 0;
    width: 20px;
    height: 100%;
    padding: var(--space-1);
    border-radius: var(--radius);
    background: inherit;
  }
</style>
