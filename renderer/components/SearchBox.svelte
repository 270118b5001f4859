<script lang="ts">
  import Search from '@lucide/svelte/icons/search';

  interface Props {
    label: string;
    value: string;
    onenter?: () => void;
  }

  let { label, value = $bindable(), onenter }: Props = $props();

  // Searching inside a dialog must not submit it.
  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    onenter?.();
  }
</script>

<div class="search muted">
  <Search size={14} aria-hidden="true" />
  <input type="search" aria-label={label} placeholder={label} bind:value {onkeydown} />
</div>

<style>
  .search {
    display: grid;
    flex: 0 1 260px;
    align-items: center;
    min-width: 0;
  }
  .search :global(svg) {
    z-index: 1;
    grid-area: 1 / 1;
    margin-left: var(--space-3);
    pointer-events: none;
  }
  .search input {
    grid-area: 1 / 1;
    padding-left: var(--control-height);
    color: var(--text);
  }
</style>
