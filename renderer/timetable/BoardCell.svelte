<script lang="ts">
  import Meter from '../components/Meter.svelte';
  import { facts, formatNumber, formatPeriod, formatTime } from '../format.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import { getBoard } from './board-state.svelte.ts';
  import { describeUse, type BoardCell, type CardDetail } from './board.ts';
  import Cards from './Cards.svelte';
  import DropHint from './DropHint.svelte';

  interface Props {
    cell: BoardCell;
    /** How many lines of exams there is room for, and how many exams go on each. */
    lines: number;
    across: number;
    shows: CardDetail;
  }

  let { cell, lines, across, shows }: Props = $props();

  const workspace = getWorkspace();
  const board = getBoard();
  const { period, cards, students, seats } = $derived(cell);
  const target = $derived(board.carry?.targetAt(period.name));
  const name = $derived(facts(formatPeriod(period), describeUse(cell)));
  const briefUse = $derived(seats ? `${Math.round((100 * students) / seats)}%` : formatNumber(students));

  function showPeriod(): void {
    workspace.show({
      list: 'period',
      period: period.name,
      room: workspace.timetable.filter.room || undefined,
    });
  }
</script>

<div class="cell small" data-target={period.name}>
  <button
    type="button"
    class="row"
    tabindex="-1"
    title="Period {period.name} · {describeUse(cell)}"
    aria-label={name}
    onclick={showPeriod}
  >
    <b class="fill">{formatTime(period.start)}</b>
    <span class="muted">
      {#if shows === 'title' || seats === 0}{describeUse(cell)}{:else}{briefUse}
        <span class="unit">{seats ? 'full' : ''}</span>{/if}
    </span>
  </button>
  {#if seats !== null}<Meter role="meter" label="Seats used" value={students} max={seats} />{/if}
  <div class="body">
    <Cards {cards} {lines} {across} {shows} />
    <div class="over">
      {#if target}<DropHint {target} carry={board.carry} />{/if}
    </div>
  </div>
</div>

<style>
  .cell {
    container-type: inline-size;
    display: flex;
    flex-direction: column;
    padding: 0 1px 2px;
    border-top: 1px solid var(--border);
    background: var(--surface);
  }
  button {
    height: 24px;
    padding: 0 var(--space-1);
    border-radius: var(--radius);
    outline-offset: -2px;
    white-space: nowrap;
  }
  button:hover {
    color: var(--accent);
  }
  b {
    font-weight: 600;
  }
  .body {
    position: relative;
    flex: 1;
    min-height: 72px;
    margin-top: 2px;
  }
  /* Contained, so that showing the hints does not lay out the whole board again. */
  .over {
    position: absolute;
    top: 0;
    left: 0;
    width: 100%;
    height: 100%;
    contain: strict;
    pointer-events: none;
  }
  @container (width < 128px) {
    .unit {
      display: none;
    }
  }
  /* The bar below says the same. */
  @container (width < 96px) {
    .muted {
      display: none;
    }
  }
</style>
