<!-- As many cards as there are places for, and a button that shows more. -->
<script lang="ts">
  import { formatNumber } from '../format.ts';
  import { getBoard } from './board-state.svelte.ts';
  import { fitting, type Card, type CardDetail } from './board.ts';
  import ExamCard from './ExamCard.svelte';

  interface Props {
    cards: readonly Card[];
    lines: number;
    across: number;
    shows: CardDetail;
  }

  let { cards, lines, across, shows }: Props = $props();

  const board = getBoard();
  /** The cards are not virtual, and the tray may hold thousands. */
  const MORE_AT_A_TIME = 300;
  let extra = $state(0);
  const shown = $derived(fitting(cards, lines * across + extra, (exam) => board.urgencyOf(exam)));
  const isWhole = $derived(shown.length === cards.length);
</script>

<div class="cards" style:--across={across}>
  {#each shown as card (card.exam.code)}<ExamCard {card} {shows} />{/each}
  {#if cards.length > lines * across}
    <button
      type="button"
      class="link truncate"
      tabindex="-1"
      aria-expanded={isWhole}
      onclick={() => (extra = isWhole ? 0 : extra + MORE_AT_A_TIME)}
    >
      {isWhole ? 'Fewer' : `${formatNumber(cards.length - shown.length)} more`}
    </button>
  {/if}
</div>

<style>
  .cards {
    /* A layer of their own is not painted again when a hint is laid over it. */
    isolation: isolate;
    display: grid;
    grid-template-columns: repeat(var(--across), minmax(0, 1fr));
  }
  button {
    height: 24px;
    border-radius: var(--radius);
    outline-offset: -2px;
    letter-spacing: -0.03em;
    text-align: center;
  }
</style>
