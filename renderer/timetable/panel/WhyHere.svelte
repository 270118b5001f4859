<!-- Every other period, with what blocks it or what it would cost. The cheapest comes first. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { listed } from '../../../core/season/wording.ts';
  import { formatPeriod } from '../../format.ts';
  import { getBoard } from '../board-state.svelte.ts';
  import { hintsOf } from '../moves/hints.ts';
  import { describePeriod, moving } from '../moves/proposals.ts';
  import Reasons from '../Reasons.svelte';
  import ToneText from '../ToneText.svelte';

  let { exam, isPlaced }: { exam: string; isPlaced: boolean } = $props();

  const board = getBoard();
  const { verdict, hints, movesWith } = $derived(hintsOf(board.season, exam));
  const others = $derived(hints.filter(({ isCurrent }) => !isCurrent));
  const open = $derived(others.filter(({ blocks }) => blocks.length === 0).sort((a, b) => a.cost - b.cost));
  const isTooShort = ({ blocks }: (typeof hints)[number]): number =>
    Number(blocks.some(({ kind }) => kind === 'too long'));
  /** No other move can make way in a period that is too short, so those come last. */
  const blocked = $derived(
    others.filter(({ blocks }) => blocks.length > 0).sort((a, b) => isTooShort(a) - isTooShort(b)),
  );
  let explained = $state<string>();
</script>

<section>
  <h3>{isPlaced ? 'Why here?' : 'Where could it go?'}</h3>
  <p>{verdict(formatPeriod)}</p>
  {#if movesWith.length > 0}<p class="muted">It moves together with {listed(movesWith)}.</p>{/if}
  <ul class="small" aria-label="Other periods">
    {#each [...open, ...blocked] as { period, tone, summary, blocks, effects, rooms } (period)}
      {@const when = describePeriod(board.season, period)}
      {@const Chevron = explained === period ? ChevronDown : ChevronRight}
      <li>
        <button
          type="button"
          class="explain"
          aria-expanded={explained === period}
          onclick={() => (explained = explained === period ? undefined : period)}
        >
          <Chevron size={14} aria-hidden="true" />
          <span><b>{when}</b> <span class="muted">{period}</span><ToneText {tone} text={summary} /></span>
        </button>
        <button
          type="button"
          class="link"
          aria-label="Move here: {when}"
          disabled={board.isLocked}
          onclick={() => board.propose(() => moving(board.season, { exam, period }))}
        >
          Move here
        </button>
        {#if explained === period}
          <div class="reasons">
            <Reasons {blocks} {effects} />
            {#if rooms.length > 0}<p class="muted">It would be in {listed(rooms)}.</p>{/if}
          </div>
        {/if}
      </li>
    {/each}
  </ul>
</section>

<style>
  ul {
    margin: var(--space-2) 0 0;
    padding: 0;
  }
  li {
    display: grid;
    grid-template-columns: minmax(0, 1fr) max-content;
    align-items: start;
    gap: 0 var(--space-2);
    padding: var(--space-1) 0;
    border-top: 1px solid var(--border);
  }
  .explain {
    display: flex;
    gap: var(--space-1);
  }
  .explain > :global(svg) {
    margin-top: 2px;
  }
  b {
    font-weight: 600;
  }
  .link {
    height: var(--space-5);
  }
  .reasons {
    grid-column: 1 / -1;
    margin: var(--space-1) 0 var(--space-1) 6px;
    padding-left: var(--space-3);
    border-left: 1px solid var(--border-strong);
  }
</style>
