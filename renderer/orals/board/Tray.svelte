<!-- The meetings that have no period yet. It is one stop for Tab. -->
<script lang="ts">
  import { type Meeting, pairKey } from '../../../core/orals/model.ts';
  import { otherSide } from '../../../core/orals/views.ts';
  import { ARROWS } from '../../components/arrow-keys.ts';
  import { counted, formatNumber } from '../../format.ts';
  import { totalOf } from '../totals.ts';
  import { getBoard } from './board-state.svelte.ts';

  const MOST_SHOWN = 100;
  const board = getBoard();
  const { dragging, orals } = board;
  const shown = $derived(board.tray.slice(0, MOST_SHOWN));
  let reached = $state(0);

  const pickUp = ({ group, examiner }: Meeting): void => board.pickUp({ group, examiner, period: null });

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    const down = ARROWS[event.key]?.[1];
    if (!down) return;
    event.preventDefault();
    const { nextElementSibling, previousElementSibling } = event.currentTarget;
    ((down > 0 ? nextElementSibling : previousElementSibling) as HTMLElement | null)?.focus();
  }
</script>

<section class="tray card stack small" aria-label="Tray">
  <h2 class="small">{counted(totalOf(board.tray), 'meeting')} to place</h2>
  <div class="list fill">
    {#each shown as meeting, index (pairKey(meeting))}
      <button
        type="button"
        class="row"
        tabindex={index === Math.min(reached, shown.length - 1) ? 0 : -1}
        onfocus={() => (reached = index)}
        onpointerdown={(event) =>
          event.button === 0 && dragging.press(event, () => pickUp(meeting), board.grid!)}
        onclick={() => dragging.hasJustEnded || pickUp(meeting)}
        {onkeydown}
      >
        <span class="fill">
          {#if !board.isWeek}<b>{meeting[orals.side]}</b> with{/if}
          {meeting[otherSide(orals.side)]}
        </span>
        {#if meeting.count > 1}<span>×{meeting.count}</span>{/if}
      </button>
    {/each}
  </div>
  {#if board.tray.length > shown.length}
    <p class="muted">
      And {formatNumber(board.tray.length - shown.length)} more pairs, each in its own {orals.side}’s tray.
    </p>
  {/if}
</section>

<style>
  .tray {
    flex: none;
    gap: var(--space-2);
    width: 200px;
    padding: var(--space-2);
    user-select: none;
  }
  .list {
    overflow-y: auto;
  }
  .list button {
    width: 100%;
    margin-bottom: 2px;
    padding: var(--space-1) var(--space-2);
    border-radius: var(--radius);
    outline-offset: -2px;
    background: var(--accent-soft);
    overflow-wrap: anywhere;
    cursor: grab;
    touch-action: none;
  }
  b {
    font-weight: 600;
  }
</style>
