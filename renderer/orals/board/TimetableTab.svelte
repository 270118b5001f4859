<script lang="ts">
  import CalendarRange from '@lucide/svelte/icons/calendar-range';
  import { getApp } from '../../app-state.svelte.ts';
  import EmptyState from '../../components/EmptyState.svelte';
  import Ghost from '../../timetable/moves/Ghost.svelte';
  import { steerCarry } from '../../timetable/moves/roving.ts';
  import { getWorkspace } from '../../workspace-state.svelte.ts';
  import { OralsBoard, setBoard } from './board-state.svelte.ts';
  import BoardGrid from './BoardGrid.svelte';
  import Toolbar from './Toolbar.svelte';
  import Tray from './Tray.svelte';

  const { orals } = getWorkspace();
  const board = setBoard(new OralsBoard(orals, getApp()));

  function onkeydowncapture(event: KeyboardEvent): void {
    steerCarry(board, event);
    if (!board.dragging.pointer) board.follow();
  }
</script>

<svelte:window
  {onkeydowncapture}
  onpointerdown={({ target }) => board.grid?.contains(target as Node) || board.putBack()}
/>

{#if orals.periods.length === 0}
  <EmptyState
    icon={CalendarRange}
    title="No periods yet"
    text="Set up the periods, and the timetable can be made here."
  />
{:else}
  <Toolbar />
  <div class="split">
    <BoardGrid />
    {#if board.tray.length > 0}<Tray />{/if}
  </div>
  <Ghost pointer={board.dragging.pointer} carry={board.carry} />
{/if}

<style>
  .split {
    gap: var(--space-3);
  }
</style>
