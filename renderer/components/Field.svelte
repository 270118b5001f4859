<!-- A label for the one control inside it, with an optional hint below. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { label, hint, children }: { label: string; hint?: string; children: Snippet } = $props();
</script>

<div class="field">
  <label><span>{label}</span>{@render children()}</label>
  {#if hint}<p class="muted small">{hint}</p>{/if}
</div>

<style>
  .field,
  label {
    display: flex;
    flex-direction: column;
    gap: var(--space-1);
    min-width: 0;
  }
  span {
    font-weight: 500;
  }
</style>
