<script lang="ts">
  import Pin from '@lucide/svelte/icons/pin';
  import PinOff from '@lucide/svelte/icons/pin-off';
  import { oralFigures } from '../../../core/orals/figures.ts';
  import Button from '../../components/Button.svelte';
  import Choices from '../../components/Choices.svelte';
  import { counted, facts, formatNumber } from '../../format.ts';
  import ToneText from '../../timetable/ToneText.svelte';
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

<div class="bar">
  <div class="row" class:covered={carry}>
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
  </div>
  <div class="carrying row" class:active={carry}>
    <p class="fill row" role="status" aria-label="Move">
      {#if carry}
        <b>{carry.name}</b>
        {#if carry.target}
          {@const { label, tone, summary, propose } = carry.target}
          <span>{label}:</span><ToneText {tone} text={summary} />
          <span class="fill truncate">{propose?.().sentences.join(' ')}</span>
        {/if}
      {/if}
    </p>
    {#if carry}<span class="muted small">Arrows, Enter or Esc</span>{/if}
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
  .covered {
    visibility: hidden;
  }
  select {
    width: 180px;
  }
  .figures {
    padding: var(--space-1);
    text-align: end;
  }
  .carrying {
    padding: 0 var(--space-3);
    border-radius: var(--radius);
    white-space: nowrap;
    pointer-events: none;
  }
  .active {
    background: var(--accent-soft);
  }
  b {
    font-weight: 600;
  }
</style>
