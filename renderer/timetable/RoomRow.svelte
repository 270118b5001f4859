<!-- One room through a day. A season may have hundreds, so its exams are drawn only while it is near the view. -->
<script lang="ts">
  import type { Room } from '../../core/season/model.ts';
  import { counted, facts } from '../format.ts';
  import { getBoard } from './board-state.svelte.ts';
  import type { BoardCell } from './board.ts';
  import RoomCell from './RoomCell.svelte';

  interface Props {
    room: Room;
    cells: readonly BoardCell[];
    /** Draws it wherever it is, so that it can be scrolled to. */
    isWanted: boolean;
  }

  let { room, cells, isWanted }: Props = $props();

  const board = getBoard();
  let isNear = $state(false);
  let hasFocus = $state(false);
  /** As last drawn, so that the rows in view stay put when it empties. */
  let height = $state<number>();

  const isSought = $derived(
    cells.some(({ cards }) => cards.some(({ exam }) => exam.code === board.sought?.exam)),
  );
  const isDrawn = $derived(isWanted || isNear || hasFocus || isSought);

  function watch(row: HTMLElement): () => void {
    const observer = new IntersectionObserver(
      (entries) => {
        const { isIntersecting, boundingClientRect } = entries.at(-1)!;
        [isNear, height] = [isIntersecting, boundingClientRect.height];
      },
      { root: row.closest('[data-scroller]'), rootMargin: '50% 0px' },
    );
    observer.observe(row);
    return () => observer.disconnect();
  }
</script>

<tr
  class:isDrawn
  style:height={isDrawn || !height ? undefined : `${height}px`}
  onfocusin={() => (hasFocus = true)}
  onfocusout={() => (hasFocus = false)}
  {@attach watch}
>
  <th scope="row">
    <p>{room.name}</p>
    <p class="muted truncate">{facts(counted(room.seats, 'seat'), room.kind)}</p>
  </th>
  {#if isDrawn}
    {#each cells as cell (cell.period.name)}<RoomCell room={room.name} {cell} />{/each}
  {:else}
    <td colspan={cells.length}></td>
  {/if}
</tr>

<style>
  /* Both of these keep the rows that are out of sight from slowing each frame of a scroll. */
  tr {
    contain: paint;
    overflow-clip-margin: var(--space-2);
  }
  .isDrawn th {
    position: sticky;
    left: 0;
    z-index: 1;
  }
  th {
    padding: var(--space-1) var(--space-2);
    border-top: 1px solid var(--border);
    background: var(--surface-sunken);
    font-weight: 600;
    text-align: start;
    overflow-wrap: anywhere;
  }
  .muted {
    font-weight: 400;
  }
</style>
