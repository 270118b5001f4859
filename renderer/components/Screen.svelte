<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    subtitle: string;
    actions?: Snippet;
    children: Snippet;
  }

  let { title, subtitle, actions, children }: Props = $props();

  /** A button that leads to another screen goes with its own, and would leave the keyboard nowhere. */
  function catchFocus(heading: HTMLElement): void {
    if (document.activeElement === document.body) heading.focus();
  }
</script>

<main class="stack fill">
  <header class="row">
    <div class="fill">
      <h1 tabindex="-1" {@attach catchFocus}>{title}</h1>
      <p class="muted truncate" title={subtitle}>{subtitle}</p>
    </div>
    {@render actions?.()}
  </header>
  {@render children()}
</main>

<style>
  main {
    padding: var(--space-4) var(--space-5) var(--space-5);
    overflow-y: auto;
  }
  h1 {
    outline: none;
  }
  header {
    margin-bottom: var(--space-1);
  }
</style>
