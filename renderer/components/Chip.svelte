<script lang="ts">
  import X from '@lucide/svelte/icons/x';

  let { text, hint, onremove }: { text: string; hint?: string; onremove: () => void } = $props();
</script>

<span class="chip" title={hint}>
  <span class="truncate">{text}</span>
  <button type="button" aria-label="Remove {text}" onclick={onremove}>
    <X size={14} aria-hidden="true" />
  </button>
</span>

<style>
  .chip {
    display: inline-flex;
    align-items: center;
    max-width: 100%;
    padding-left: var(--space-2);
    border-radius: var(--radius);
    background: var(--accent-soft);
    font-weight: 500;
  }
  button {
    display: grid;
    place-items: center;
    width: var(--space-5);
    height: var(--space-5);
    color: var(--text-muted);
  }
  button:hover {
    color: var(--text);
  }
</style>
