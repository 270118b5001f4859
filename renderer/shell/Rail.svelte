<script lang="ts">
  import FileCheck from '@lucide/svelte/icons/file-check';
  import FileX from '@lucide/svelte/icons/file-x';
  import Redo from '@lucide/svelte/icons/redo-2';
  import Undo from '@lucide/svelte/icons/undo-2';
  import type { OpenSeason } from '../../core/protocol.ts';
  import { getApp } from '../app-state.svelte.ts';
  import { request } from '../bridge.ts';
  import Button from '../components/Button.svelte';
  import { fileName } from '../format.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import RailStep from './RailStep.svelte';
  import { oralsStep, steps } from './steps.ts';

  let { open }: { open: OpenSeason } = $props();

  const app = getApp();
  const workspace = getWorkspace();
  const { title, institution } = $derived(open.season.settings);
  const { undo, redo } = $derived(open.history);
  const FileIcon = $derived(app.files.trouble ? FileX : FileCheck);
  const searching = $derived(workspace.search.running);
  const situation = $derived({
    season: open.season,
    faults: workspace.isChecking ? null : workspace.faults,
    unplaced: workspace.unplaced.length,
    searching,
    isOnOrals: app.screen === 'orals',
  });
</script>

<aside class="stack" aria-label="Season">
  <header>
    <h2>{title || 'Untitled season'}</h2>
    {#if institution}<p class="muted small">{institution}</p>{/if}
  </header>
  <nav class="fill" aria-label="Steps">
    {#each steps(situation) as step, index (step.screen)}
      <RailStep
        {step}
        number={index + 1}
        current={app.screen === step.screen}
        onclick={() => (app.screen = step.screen)}
      />
    {/each}
    <hr />
    <RailStep
      step={oralsStep(open.season, workspace.orals.maker.isMaking)}
      current={app.screen === 'orals'}
      onclick={() => (app.screen = 'orals')}
    />
  </nav>
  <div class="columns">
    <Button
      icon={Undo}
      title={undo && `Undo: ${undo}`}
      disabled={!undo || searching}
      onclick={() => app.step('undo')}
    >
      Undo
    </Button>
    <Button
      icon={Redo}
      title={redo && `Redo: ${redo}`}
      disabled={!redo || searching}
      onclick={() => app.step('redo')}
    >
      Redo
    </Button>
  </div>
  <button
    type="button"
    class="file row small"
    title="Show {open.path} in its folder"
    onclick={() => app.attempt(() => request('reveal', { path: open.path }))}
  >
    <FileIcon size={16} color="var(--text-muted)" aria-hidden="true" />
    <span class="fill">
      <span class="muted">{app.files.trouble ? 'Nothing can be saved to' : 'Every change is saved to'}</span>
      <span class="truncate">{fileName(open.path)}</span>
    </span>
  </button>
</aside>

<style>
  aside {
    flex: none;
    width: 216px;
    padding: var(--space-4) var(--space-3) var(--space-3);
    overflow-y: auto;
    border-right: 1px solid var(--border);
    background: var(--surface);
  }
  header {
    padding: var(--space-1) var(--space-2);
    overflow-wrap: anywhere;
  }
  nav {
    min-height: auto;
  }
  hr {
    margin: var(--space-1) var(--space-2);
    border: 0;
    border-top: 1px solid var(--border);
  }
  .columns {
    gap: var(--space-2);
  }
  .file {
    padding: var(--space-1);
    border-radius: var(--radius);
  }
  .file:hover {
    background: var(--surface-hover);
  }
  .file span {
    display: block;
  }
</style>
