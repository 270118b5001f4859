<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    about: string;
    actions?: Snippet;
    children: Snippet;
  }

  let { title, about, actions, children }: Props = $props();
</script>

<section class="card stack" aria-label={title}>
  <div class="row">
    <div class="fill">
      <h2>{title}</h2>
      <p class="muted small truncate" title={about}>{about}</p>
    </div>
    {@render actions?.()}
  </div>
  {@render children()}
</section>

<style>
  section {
    gap: var(--space-2);
    min-width: 0;
    min-height: 0;
    padding: var(--space-3);
  }
</style>
