<script lang="ts">
  import ImageUp from '@lucide/svelte/icons/image-up';
  import { getApp } from '../app-state.svelte.ts';
  import { request } from '../bridge.ts';
  import Button from '../components/Button.svelte';
  import { chooseFiles } from '../shell/choose-files.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import { logoFrom } from './logo.ts';

  const app = getApp();
  const { data } = getWorkspace();
  const { logo } = $derived(data.settings);

  const save = (logo: string): Promise<void> => request('edit', { type: 'settings', settings: { logo } });

  function take(files: File[]): Promise<void> {
    return app.attempt(async () => {
      if (files.length > 1) throw new Error('A logo is one picture. Choose one file.');
      if (files.length === 1) await save(await logoFrom(files[0]));
    });
  }

  /** Anywhere else in the window, a dropped file is imported. */
  function keepHere(event: DragEvent): void {
    event.preventDefault();
    event.stopPropagation();
  }
</script>

<fieldset>
  <legend>Logo</legend>
  <div
    class="target row"
    role="presentation"
    ondragenter={keepHere}
    ondragleave={keepHere}
    ondrop={(event) => {
      keepHere(event);
      void take([...(event.dataTransfer?.files ?? [])]);
    }}
  >
    {#if logo}<img src={logo} alt="The institution’s logo" />{/if}
    <p class="muted fill">Drop a PNG, JPEG or SVG picture here. It is printed on every document.</p>
    <Button icon={ImageUp} onclick={() => chooseFiles(take)}>Choose a logo…</Button>
    {#if logo}<Button onclick={() => app.attempt(() => save(''))}>Remove logo</Button>{/if}
  </div>
</fieldset>

<style>
  .target {
    gap: var(--space-3);
    padding: var(--space-3);
    border: 1px dashed var(--border-strong);
    border-radius: var(--radius);
  }
  img {
    max-width: 180px;
    max-height: 60px;
    padding: var(--space-1);
    border-radius: var(--radius);
    /* As on paper, also when the window is dark. */
    background: white;
  }
</style>
