<!-- Takes the place of a season whose drawing failed, which would otherwise stay on the screen and answer nothing. -->
<script lang="ts">
  import FileX from '@lucide/svelte/icons/file-x';
  import { getApp } from '../app-state.svelte.ts';
  import { messageOf } from '../bridge.ts';
  import Button from '../components/Button.svelte';
  import EmptyState from '../components/EmptyState.svelte';

  let { error, onretry }: { error: unknown; onretry: () => void } = $props();

  const app = getApp();

  /** The screen that was showing may be the one that fails. */
  function retry(): void {
    app.screen = 'data';
    onretry();
  }
</script>

<main class="stack">
  <EmptyState icon={FileX} title="This season cannot be shown" text={messageOf(error)}>
    <Button onclick={retry}>Try again</Button>
    <Button onclick={() => app.files.showBackups()}>Backups…</Button>
  </EmptyState>
</main>

<style>
  main {
    height: 100vh;
    padding: var(--space-4);
  }
</style>
