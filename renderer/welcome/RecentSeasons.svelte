<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { onMount } from 'svelte';
  import type { Responses } from '../../core/protocol.ts';
  import { getApp } from '../app-state.svelte.ts';
  import { request } from '../bridge.ts';
  import Button from '../components/Button.svelte';

  const MOST_SHOWN = 4;
  const app = getApp();
  let recent = $state.raw<Responses['recentSeasons']>([]);
  onMount(() => void request('recentSeasons').then((seasons) => (recent = seasons)));

  async function forget(path: string): Promise<void> {
    await request('forgetRecent', { path });
    recent = recent.filter((season) => season.path !== path);
  }
</script>

{#if recent.length > 0}
  <section>
    <header class="row">
      <h3 class="fill">Recent seasons</h3>
      <button type="button" class="link" onclick={() => app.files.showBackups()}>Backups…</button>
    </header>
    {#each recent.slice(0, MOST_SHOWN) as { path, title, isMissing } (path)}
      <div class="row">
        <button
          type="button"
          class="season row fill"
          title={path}
          onclick={() => app.attempt(() => request('openRecent', { path }))}
        >
          <span class="link truncate">{title || 'Untitled season'}</span>
          {#if isMissing}<span class="missing small">Not found</span>{/if}
          <span class="muted small truncate fill">{path}</span>
        </button>
        <Button
          variant="quiet"
          icon={X}
          label="Take {title} off this list"
          onclick={() => app.attempt(() => forget(path))}
        />
      </div>
    {/each}
  </section>
{/if}

<style>
  section {
    margin-top: var(--space-3);
  }
  .season {
    align-items: baseline;
    gap: var(--space-3);
  }
  .missing {
    flex: none;
    color: var(--warning);
    font-weight: 600;
  }
</style>
