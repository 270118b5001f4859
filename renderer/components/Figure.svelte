<!-- A headline number. With `onclick` it opens the list behind it. -->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { formatNumber } from '../format.ts';

  let { value, caption, onclick }: { value?: number; caption: string; onclick?: () => void } = $props();
</script>

{#snippet content()}
  <span class="row">
    <strong>{value === undefined ? '–' : formatNumber(value)}</strong>
    {#if onclick}<ChevronRight size={16} color="var(--text-muted)" aria-hidden="true" />{/if}
  </span>
  <span class="muted small">{caption}</span>
{/snippet}

{#if onclick}
  <button type="button" class="figure card" {onclick}>{@render content()}</button>
{:else}
  <div class="figure card">{@render content()}</div>
{/if}

<style>
  .figure {
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    align-self: stretch;
    padding: var(--space-2) var(--space-3);
  }
  button:hover {
    border-color: var(--accent);
  }
  strong {
    font-size: var(--text-title);
    font-variant-numeric: tabular-nums;
    font-weight: 650;
  }
</style>
