<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import MessagesSquare from '@lucide/svelte/icons/messages-square';
  import type { Step } from './steps.ts';

  interface Props {
    step: Step;
    /** Absent for the orals, which are no step of the written exams. */
    number?: number;
    current: boolean;
    onclick: () => void;
  }

  let { step, number, current, onclick }: Props = $props();
</script>

<button type="button" class={step.state} aria-current={current ? 'step' : undefined} {onclick}>
  <span class="mark small" aria-hidden="true">
    {#if step.state === 'done'}
      <Check size={14} strokeWidth={2.5} />
    {:else if step.state === 'working'}
      <Ellipsis size={14} />
    {:else if step.state === 'attention'}
      !
    {:else if number}
      {number}
    {:else}
      <MessagesSquare size={13} />
    {/if}
  </span>
  <strong>{step.title}</strong>
  {#if step.state === 'attention'}<span class="visually-hidden">needs attention:</span>{/if}
  <span class="note small truncate">{step.note}</span>
</button>

<style>
  button {
    display: grid;
    grid-template-columns: auto 1fr;
    align-items: center;
    column-gap: var(--space-3);
    width: 100%;
    margin-bottom: 2px;
    padding: var(--space-2);
    border-radius: var(--radius);
  }
  button:hover {
    background: var(--surface-hover);
  }
  button[aria-current] {
    background: var(--accent-soft);
    color: var(--accent);
  }
  strong {
    font-weight: 600;
  }
  .note {
    color: var(--text-muted);
  }
  .mark {
    display: grid;
    grid-row: span 2;
    place-items: center;
    width: var(--space-5);
    height: var(--space-5);
    border: 1px solid var(--border-strong);
    border-radius: 50%;
    color: var(--text-muted);
    font-weight: 600;
  }
  .done .mark {
    border-color: color-mix(in srgb, var(--success) 40%, transparent);
    background: var(--success-soft);
    color: var(--success);
  }
  .working .mark {
    border-color: var(--accent);
    color: var(--accent);
  }
  .attention .mark {
    border-color: var(--warning);
    background: var(--warning-soft);
  }
  .attention :is(.mark, .note) {
    color: var(--warning);
  }
</style>
