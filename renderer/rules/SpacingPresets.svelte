<script lang="ts">
  import Circle from '@lucide/svelte/icons/circle';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import { getApp } from '../app-state.svelte.ts';
  import { request } from '../bridge.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import { presetEdit, presetInEffect, PRESETS, type Preset } from './presets.ts';

  const app = getApp();
  const workspace = getWorkspace();
  const current = $derived(presetInEffect(workspace.season));

  function use(preset: Preset): Promise<void> {
    return app.attempt(() => request('edit', presetEdit(workspace.season, preset)));
  }
</script>

<fieldset>
  <legend>
    How far to spread each student’s exams
    {#if !current}<span class="muted">· Your own mix is in effect, as listed below</span>{/if}
  </legend>
  <div class="columns">
    {#each PRESETS as preset (preset)}
      {@const Icon = preset === current ? CircleCheck : Circle}
      <button type="button" class="card" aria-pressed={preset === current} onclick={() => use(preset)}>
        <Icon size={16} aria-hidden="true" />
        <strong>{preset.title}</strong>
        <span class="muted small">{preset.text}</span>
      </button>
    {/each}
  </div>
</fieldset>

<style>
  legend span {
    font-weight: 400;
  }
  button {
    display: grid;
    grid-template-columns: auto 1fr;
    align-content: start;
    align-items: center;
    column-gap: var(--space-2);
    padding: var(--space-2) var(--space-3);
    color: var(--text-muted);
  }
  button:hover {
    background: var(--surface-hover);
  }
  button[aria-pressed='true'] {
    border-color: var(--accent);
    background: var(--accent-soft);
    color: var(--accent);
  }
  strong {
    color: var(--text);
    font-weight: 600;
  }
  button span {
    grid-column: 2;
  }
</style>
