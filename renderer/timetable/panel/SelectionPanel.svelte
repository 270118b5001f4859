<script lang="ts">
  import CalendarX from '@lucide/svelte/icons/calendar-x';
  import Pin from '@lucide/svelte/icons/pin';
  import PinOff from '@lucide/svelte/icons/pin-off';
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import Button from '../../components/Button.svelte';
  import Chip from '../../components/Chip.svelte';
  import { counted, facts, formatNumber } from '../../format.ts';
  import { getBoard } from '../board-state.svelte.ts';
  import { takingOut } from '../moves/proposals.ts';
  import Panel from './Panel.svelte';

  let { onschedule }: { onschedule: () => void } = $props();

  const MOST_NAMED = 60;
  const board = getBoard();
  const { selection } = $derived(board);
  const placed = $derived(board.placedAmong(selection));
  const pinned = $derived(placed.filter((exam) => board.pinned.has(exam)).length);
  const unplaced = $derived(selection.length - placed.length);
</script>

<Panel
  title="{counted(selection.length, 'exam')} selected"
  subtitle={facts(
    `${formatNumber(pinned)} pinned`,
    unplaced > 0 && `${formatNumber(unplaced)} without a period`,
  )}
>
  <fieldset class="wrap row" disabled={board.isLocked}>
    <Button icon={Pin} aria-disabled={pinned === placed.length} onclick={() => board.pin(selection, true)}>
      Pin
    </Button>
    <Button icon={PinOff} aria-disabled={pinned === 0} onclick={() => board.pin(selection, false)}>
      Unpin
    </Button>
    <Button
      icon={CalendarX}
      disabled={placed.length === 0}
      onclick={() => board.propose(() => takingOut(placed))}
    >
      Take out
    </Button>
    <Button icon={RefreshCw} onclick={onschedule}>Schedule these again…</Button>
  </fieldset>
  <div class="wrap row">
    {#each selection.slice(0, MOST_NAMED) as exam (exam)}<Chip
        text={exam}
        onremove={() => board.toggle(exam)}
      />{/each}
    {#if selection.length > MOST_NAMED}
      <span class="muted">and {formatNumber(selection.length - MOST_NAMED)} more</span>
    {/if}
  </div>
</Panel>

<style>
  .wrap {
    flex-wrap: wrap;
    gap: var(--space-1);
  }
</style>
