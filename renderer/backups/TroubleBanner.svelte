<!-- Stays for as long as changes cannot be saved. -->
<script lang="ts">
  import { getApp } from '../app-state.svelte.ts';
  import { request } from '../bridge.ts';
  import Button from '../components/Button.svelte';
  import Notice from '../components/Notice.svelte';

  let { path }: { path: string } = $props();

  const app = getApp();
  const { trouble } = $derived(app.files);
</script>

{#if trouble}
  <section aria-label="The season’s file">
    <Notice tone="warning">
      <strong>{trouble.message}</strong>
      You can look, print and export. To make changes, {trouble.isOutdated
        ? 'open what it holds now'
        : 'put that right and try again'}, or save what you see as another file.
      {#snippet actions()}
        {#if trouble.isOutdated}
          <Button onclick={() => app.attempt(() => request('openRecent', { path }))}>Open it again</Button>
        {:else}
          <Button onclick={() => app.attempt(() => request('tryFileAgain'))}>Try again</Button>
        {/if}
        <Button onclick={() => app.attempt(() => request('saveSeasonAs'))}>Save As…</Button>
        <Button onclick={() => app.files.showBackups()}>Backups…</Button>
      {/snippet}
    </Notice>
  </section>
{/if}

<style>
  section {
    padding: var(--space-2);
    border-bottom: 1px solid var(--border);
    background: var(--surface);
  }
  strong {
    font-weight: 600;
  }
</style>
