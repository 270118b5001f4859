<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    subtitle: string;
    actions?: Snippet;
    children: Snippet;
  }

  let { title, subtitle, actions, children }: Props = $props();
</script>

<main class="stack fill">
  <header class="row">
    <div class="fill">
      <h1>{title}</h1>
      <p class="muted truncate">{subtitle}</p>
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
  header {
    margin-bottom: var(--space-1);
  }
</style>
