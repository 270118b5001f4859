<script lang="ts">
  import Star from '@lucide/svelte/icons/star';
  import Hourglass from '@lucide/svelte/icons/hourglass';
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import { facts } from '../format.ts';
  import { type DeskView, notesOn, tintOf } from './room-view.ts';

  interface Props extends HTMLButtonAttributes {
    desk: DeskView;
    isChosen: boolean;
  }

  let { desk, isChosen, ...rest }: Props = $props();

  const { seat, holder, isBlocked } = $derived(desk);
  const description = $derived.by(() => {
    if (seat === null) return facts(`Desk ${desk.label}`, isBlocked ? 'Blocked' : 'Not used');
    if (!holder) return facts(`Seat ${seat}`, 'Free');
    const { student, exam } = holder.sitting;
    return facts(`Seat ${seat}`, exam.code, student.id, student.name, notesOn(holder));
  });
</script>

<button
  type="button"
  class={{ taken: holder, overstaying: holder?.isOverstaying, blocked: isBlocked }}
  style:background={holder && tintOf(holder.paper)}
  data-desk={desk.label}
  title={description}
  aria-label={description}
  aria-pressed={holder && isChosen}
  aria-disabled={seat === null}
  {...rest}
>
  {#if seat === null}
    <span class="none">{isBlocked ? 'Blocked' : 'Not used'}</span>
  {:else}
    <span class="top">
      <span class="fill">{seat}</span>
      {#if holder?.arrangements}<Star size={12} fill="currentColor" aria-hidden="true" />{/if}
      {#if holder?.isOverstaying}<Hourglass size={13} aria-hidden="true" />{/if}
    </span>
    {#if holder}
      <strong class="truncate">{holder.sitting.exam.code}</strong>
      <span class="truncate">{holder.sitting.student.id}</span>
    {/if}
  {/if}
</button>

<style>
  button {
    display: flex;
    flex-direction: column;
    align-items: stretch;
    width: 100%;
    height: 52px;
    padding: 2px var(--space-1);
    border: 1px solid var(--border);
    border-radius: var(--radius);
    color: var(--text-muted);
    font-variant-numeric: tabular-nums;
    line-height: 15px;
  }
  .taken {
    border-color: var(--border-strong);
    color: var(--text);
  }
  .overstaying {
    border-color: var(--text);
    border-style: dashed;
  }
  button[aria-disabled='false']:hover {
    border-color: var(--accent);
  }
  button[aria-pressed='true'] {
    border-color: var(--accent);
    box-shadow: 0 0 0 3px var(--accent);
  }
  button[aria-disabled='true'] {
    border-color: transparent;
    cursor: default;
  }
  .blocked {
    background: repeating-linear-gradient(135deg, var(--border) 0 2px, transparent 2px 7px);
  }
  .none {
    margin: auto;
    background: var(--surface);
  }
  .top {
    display: flex;
    align-items: center;
  }
  strong {
    font-weight: 600;
  }
</style>
