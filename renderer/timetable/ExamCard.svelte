<script lang="ts">
  import Ban from '@lucide/svelte/icons/ban';
  import ArrowUpDown from '@lucide/svelte/icons/arrow-up-down';
  import Pin from '@lucide/svelte/icons/pin';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { counted, facts, formatNumber } from '../format.ts';
  import { getBoard } from './board-state.svelte.ts';
  import type { Card, CardDetail } from './board.ts';
  import type { Target } from './moves/carry.svelte.ts';

  interface Props {
    card: Card;
    shows: CardDetail;
    /** Set where the card stands for the exam's share of one room. */
    room?: string;
    /** Set while the carried exam could swap rooms with this one. */
    swap?: Target;
  }

  let { card, shows, room, swap }: Props = $props();

  const board = getBoard();
  const { code, title } = $derived(card.exam);
  const isPinned = $derived(board.pinned.has(code));
  const isFaulty = $derived(board.faulty.has(code));
  const name = $derived(
    facts(code, title, counted(card.students, 'student'), isPinned && 'pinned', isFaulty && 'has a problem'),
  );
</script>

<button
  type="button"
  class={[
    shows,
    swap && ['swap', swap.tone],
    { marked: isPinned || isFaulty, faulty: isFaulty, aimed: swap && board.carry?.target === swap },
  ]}
  tabindex="-1"
  title={name}
  aria-label={name}
  aria-pressed={board.selected.has(code)}
  data-exam={code}
  data-room={room}
  data-target={swap?.id}
>
  {#if swap?.tone === 'blocked'}<Ban size={12} />{:else if swap}<ArrowUpDown size={12} />{/if}
  <span class="fill truncate"><b>{code}</b> {shows === 'title' ? title : ''}</span>
  {#if shows !== 'code'}<span class="count">{formatNumber(card.students)}</span>{/if}
  {#if isPinned}<span class="mark pin"><Pin size={9} fill="currentColor" /></span>{/if}
  {#if isFaulty}<span class="mark fault"><TriangleAlert size={9} strokeWidth={3} /></span>{/if}
</button>

<style>
  button {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    min-width: 0;
    height: 24px;
    padding: 0 var(--space-2);
    border: 1px solid var(--surface);
    border-radius: var(--radius);
    outline-offset: -2px;
    background: var(--accent-soft);
    touch-action: none;
  }
  /* Only where needed: hundreds of positioned cards are slow to paint. */
  .marked,
  .swap {
    position: relative;
  }
  button:enabled {
    cursor: grab;
  }
  button:hover {
    border-color: var(--accent);
  }
  b {
    font-weight: 600;
  }
  .code {
    padding: 0;
    letter-spacing: -0.03em;
    text-align: center;
  }
  .code b {
    font-weight: 500;
  }
  .count {
    font-variant-numeric: tabular-nums;
  }
  .swap .count {
    visibility: hidden;
  }
  .faulty {
    background: var(--danger-soft);
    color: var(--danger);
  }
  [aria-pressed='true'] {
    outline-color: var(--text);
    background: var(--accent);
    color: var(--on-accent);
  }
  button.swap {
    background: var(--success-soft);
    color: var(--success);
  }
  button.blocked {
    background: var(--danger-soft);
    color: var(--danger);
  }
  .aimed {
    outline: 2px solid var(--accent);
  }
  .mark {
    position: absolute;
    top: -7px;
    display: grid;
    place-items: center;
    width: 13px;
    height: 13px;
    border-radius: 50%;
    color: var(--surface);
  }
  .pin {
    right: -1px;
    background: var(--text);
  }
  .fault {
    left: -1px;
    background: var(--danger);
  }
</style>
