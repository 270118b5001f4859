<script lang="ts" generics="Id extends string">
  import type { Snippet } from 'svelte';
  import { formatNumber } from '../format.ts';

  interface Props {
    label: string;
    tabs: readonly { id: Id; title: string; count?: number }[];
    selected: Id;
    /** The selected tab's content. */
    children: Snippet;
  }

  let { label, tabs, selected = $bindable(), children }: Props = $props();
  const uid = $props.id();

  function onkeydown(event: KeyboardEvent, index: number): void {
    const next = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    selected = tabs[(next + tabs.length) % tabs.length].id;
    document.getElementById(`${uid}-${selected}`)?.focus();
  }
</script>

<div class="tabs" role="tablist" aria-label={label}>
  {#each tabs as tab, index (tab.id)}
    <button
      type="button"
      role="tab"
      id="{uid}-{tab.id}"
      aria-selected={tab.id === selected}
      tabindex={tab.id === selected ? 0 : -1}
      onclick={() => (selected = tab.id)}
      onkeydown={(event) => onkeydown(event, index)}
    >
      {tab.title}
      {#if tab.count !== undefined}<span class="count small">{formatNumber(tab.count)}</span>{/if}
    </button>
  {/each}
</div>
<div class="stack fill" role="tabpanel" aria-labelledby="{uid}-{selected}">{@render children()}</div>

<style>
  .tabs {
    display: flex;
    gap: var(--space-5);
    box-shadow: inset 0 -1px var(--border);
  }
  button {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    padding: var(--space-1) 0 var(--space-2);
    border-bottom: 2px solid transparent;
    color: var(--text-muted);
    font-weight: 500;
  }
  button:hover,
  [aria-selected='true'] {
    color: var(--text);
  }
  [aria-selected='true'] {
    border-color: var(--accent);
  }
  .count {
    padding: 0 var(--space-2);
    border-radius: var(--radius-large);
    background: var(--surface-hover);
  }
</style>
