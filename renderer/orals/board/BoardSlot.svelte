<!-- One period of one group or examiner. -->
<script lang="ts">
  import Pin from '@lucide/svelte/icons/pin';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { engagements } from '../../../core/orals/engagements.ts';
  import { type HeldOral, otherSide } from '../../../core/orals/views.ts';
  import { facts } from '../../format.ts';
  import DropHint from '../../timetable/DropHint.svelte';
  import { getBoard } from './board-state.svelte.ts';
  import type { Slot } from './layout.ts';

  let { slot, oral }: { slot: Slot; oral?: HeldOral } = $props();

  const board = getBoard();
  const { party, period } = $derived(slot);
  const partner = $derived(oral?.[otherSide(party.side)]);
  const target = $derived(board.owner === party.name ? board.carry?.targetAt(period.name) : undefined);
  const absence = $derived(
    party.unavailable.has(period.name)
      ? 'Unavailable'
      : engagements(board.orals.season).get(party.name)?.get(period.name),
  );
</script>

<div class="slot" data-target={target?.id}>
  {#if target}
    <DropHint {target} carry={board.carry} note={board.isWeek ? partner : undefined} />
  {:else if oral}
    {@const faults = board.faultsOf(oral)}
    <p class={['meeting', { faulty: faults.length > 0 }]} title={facts(partner, ...faults)} data-meeting>
      {#if faults.length > 0}<TriangleAlert size={12} aria-label="Has a problem:" role="img" />{/if}
      <span class="fill">{partner}</span>
      {#if oral.isPinned}<Pin size={12} fill="currentColor" aria-label="Pinned" role="img" />{/if}
    </p>
  {:else if absence}
    <p class="absent muted" title={absence}><span class="fill">{absence}</span></p>
  {/if}
</div>

<style>
  .slot {
    position: absolute;
    inset: 2px;
    line-height: 1.2;
  }
  p {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    height: 100%;
    padding: 0 var(--space-2);
    border-radius: var(--radius);
  }
  span {
    max-height: 2.4em;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .meeting {
    background: var(--accent-soft);
    font-weight: 500;
    cursor: grab;
    touch-action: none;
  }
  .faulty {
    background: var(--danger-soft);
    color: var(--danger);
  }
  .absent {
    background: var(--surface-sunken);
  }
</style>
