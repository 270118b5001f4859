<script lang="ts">
  import Pin from '@lucide/svelte/icons/pin';
  import PinOff from '@lucide/svelte/icons/pin-off';
  import { oralFigures } from '../../../core/orals/figures.ts';
  import Button from '../../components/Button.svelte';
  import Choices from '../../components/Choices.svelte';
  import { counted, facts, formatNumber } from '../../format.ts';
  import CarryBar from '../../timetable/moves/CarryBar.svelte';
  import { getWorkspace } from '../../workspace-state.svelte.ts';
  import { gapList, unplacedList } from '../lists.ts';
  import { getBoard } from './board-state.svelte.ts';

  const SIDES = [
    { value: 'group', title: 'By group' },
    { value: 'examiner', title: 'By examiner' },
  ] as const;
  const VIEWS = [
    { value: 'week', title: 'One' },
    { value: 'overview', title: 'Everybody' },
  ] as const;
  const workspace = getWorkspace();
  const { orals } = workspace;
  const board = getBoard();
  const figures = $derived(oralFigures(orals.season));
  const { chosen, carry } = $derived(board);
</script>

<CarryBar {carry} more={carry?.target?.propose?.().sentences.join(' ')}>
  <Choices label="Side" choices={SIDES} bind:value={orals.side} />
  <Choices label="Show" choices={VIEWS} bind:value={orals.timetableAs} />
  {#if board.isWeek}
    <select aria-label="Whose timetable" bind:value={() => board.party.name, (name) => (orals.who = name)}>
      {#each board.parties as { name, unplaced } (name)}
        <option value={name}>
          {facts(name, orals.hasTimetable && unplaced.length > 0 && 'incomplete')}
        </option>
      {/each}
    </select>
  {/if}
  <p class="figures fill truncate muted">
    {#if orals.hasTimetable}
      {counted(figures.periodsUsed.length, 'period')} on {counted(figures.daysUsed.length, 'day')} ·
      <button type="button" class="link" onclick={() => workspace.show(gapList(figures))}>
        {counted(figures.gaps.length, 'idle gap')}
      </button>
      {#if orals.missing > 0}·{/if}
    {/if}
    {#if orals.missing > 0}
      <button type="button" class="link" onclick={() => workspace.show(unplacedList(orals.unplaced))}>
        {formatNumber(orals.missing)}
        {orals.hasTimetable ? 'left out' : 'to place'}
      </button>
    {/if}
  </p>
  <Button
    icon={chosen?.isPinned ? PinOff : Pin}
    title="A pinned meeting is fixed (P)"
    disabled={!chosen}
    onclick={() => chosen && board.togglePin(chosen)}
  >
    {chosen?.isPinned ? 'Unpin' : 'Pin'}
  </Button>
  <Button
    title="Back to the tray (Delete)"
    disabled={!chosen}
    onclick={() => chosen && board.takeOut(chosen)}
  >
    Take out
  </Button>
</CarryBar>

<style>
  select {
    width: 180px;
  }
  .figures {
    padding: var(--space-1);
    text-align: end;
  }
</style>
