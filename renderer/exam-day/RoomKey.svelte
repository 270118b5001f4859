<!-- The exams in the room, and what the marks on its desks mean. -->
<script lang="ts">
  import Star from '@lucide/svelte/icons/star';
  import Hourglass from '@lucide/svelte/icons/hourglass';
  import { counted, facts, formatNumber } from '../format.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import { tintOf } from './room-view.ts';
  import type { SeatsState } from './seats-state.svelte.ts';

  let { seats }: { seats: SeatsState } = $props();

  const workspace = getWorkspace();
  const { papers, holders, rows } = $derived(seats.view);
  const arranged = $derived(holders.filter(({ arrangements }) => arrangements).length);
  const overstaying = $derived(holders.filter(({ isOverstaying }) => isOverstaying).length);
</script>

<section class="card stack" aria-label="In this room">
  <div>
    <h2>{seats.room.name}</h2>
    <p class="muted small">
      {facts(seats.room.building, counted(seats.room.seats, 'seat'), !seats.room.plan && 'no plan')}
    </p>
  </div>
  {#each papers as { name, exam, title, students }, paper (name)}
    <p class="row">
      {#if rows}<span class="tint" style:background={tintOf(paper)}></span>{/if}
      <span class="fill truncate" {title}>
        <button type="button" class="link" onclick={() => workspace.show({ list: 'exam', exam })}>
          {name}
        </button> <span class="muted">{title}</span>
      </span>
      {formatNumber(students)}
    </p>
  {:else}
    <p class="muted">Nobody sits here in this period.</p>
  {/each}
  {#if arranged > 0}
    <p class="row small">
      <Star size={12} fill="currentColor" aria-hidden="true" />{formatNumber(arranged)} with arrangements
    </p>
  {/if}
  {#if overstaying > 0}
    <p class="row small">
      <Hourglass size={14} aria-hidden="true" />{formatNumber(overstaying)} still writing an earlier exam
    </p>
  {/if}
</section>

<style>
  section {
    gap: var(--space-2);
    padding: var(--space-3);
    overflow-wrap: anywhere;
  }
  .tint {
    width: 14px;
    height: 14px;
    border: 1px solid var(--border-strong);
    border-radius: 3px;
  }
</style>
