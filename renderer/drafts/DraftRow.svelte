<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import Trash from '@lucide/svelte/icons/trash-2';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { isCurrentTimetable, seasonWithDraft } from '../../core/review/drafts.ts';
  import type { Draft } from '../../core/season/model.ts';
  import Button from '../components/Button.svelte';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import type { DraftsState } from './drafts-state.svelte.ts';
  import { shortcomings } from './standing.ts';

  let { draft, drafts }: { draft: Draft; drafts: DraftsState } = $props();

  const workspace = getWorkspace();
  const { name } = $derived(draft);
  let standing = $state.raw<{ isCurrent: boolean; wrong: string }>();

  // Checking a large draft takes a moment, so each waits until the window has nothing else to do.
  $effect(() => {
    const [season, kept] = [workspace.season, draft];
    const waiting = requestIdleCallback(() => {
      const wrong = shortcomings(seasonWithDraft(season, kept));
      standing = { isCurrent: isCurrentTimetable(season, kept), wrong };
    });
    return () => cancelIdleCallback(waiting);
  });
</script>

<li class="row" aria-busy={!standing}>
  <div class="fill">
    <p class="row">
      <strong class="truncate" title={name}>{name}</strong>
      {#if standing?.isCurrent}<span class="current small">Same as current</span>{/if}
    </p>
    {#if standing?.wrong}
      <p class="wrong row small">
        <TriangleAlert size={14} aria-hidden="true" /> With today’s data and rules: {standing.wrong}
      </p>
    {:else}
      <p class="muted small">{standing ? 'Complete, and no problems' : 'Checking…'}</p>
    {/if}
  </div>
  <Button aria-label="Compare {name}" onclick={() => drafts.compare(name, !!standing?.isCurrent)}>
    Compare
  </Button>
  <Button
    aria-label="Restore {name}"
    aria-disabled={standing?.isCurrent}
    onclick={() => standing?.isCurrent || drafts.restore(name)}
  >
    Restore
  </Button>
  <Button variant="quiet" icon={Pencil} label="Rename {name}" onclick={() => (drafts.renaming = name)} />
  <Button variant="quiet" icon={Trash} label="Remove {name}" onclick={() => drafts.remove(name)} />
</li>

<style>
  li {
    padding: var(--space-2) 0;
    border-top: 1px solid var(--border);
  }
  strong {
    font-weight: 600;
  }
  .current {
    flex: none;
    padding: 0 var(--space-2);
    border-radius: var(--radius-large);
    background: var(--accent-soft);
    color: var(--accent);
  }
  .wrong {
    gap: var(--space-1);
    color: var(--warning);
  }
</style>
