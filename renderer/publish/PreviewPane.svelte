<script lang="ts">
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import { preview } from './preview.ts';

  /** In CSS pixels. */
  const PAPER_WIDTHS = { A4: 794, Letter: 816 };

  const workspace = getWorkspace();
  const { html, extent } = $derived(preview(workspace.season, workspace.publish.request));
  const paperWidth = $derived(PAPER_WIDTHS[workspace.publish.paper]);
  let width = $state(0);
  // The page is laid out at its true width and then shrunk, so lines break as they will on paper.
  const scale = $derived(width > 0 ? Math.min(1, width / paperWidth) : 1);
</script>

<section class="pane card fill stack" aria-label="Preview">
  <header class="row">
    <h3 class="fill">Preview</h3>
    <span class="muted small">{extent}</span>
  </header>
  <div class="desk fill" bind:clientWidth={width}>
    <iframe
      title="Preview of the document"
      sandbox=""
      srcdoc={html}
      style:width="{paperWidth}px"
      style:height="{100 / scale}%"
      style:scale
    ></iframe>
  </div>
</section>

<style>
  .pane {
    padding: var(--space-3) var(--space-4) 0;
    background: var(--surface-sunken);
  }
  .desk {
    display: flex;
    justify-content: center;
    overflow: clip;
  }
  iframe {
    flex: none;
    border: 1px solid var(--border);
    color-scheme: light;
    transform-origin: top;
  }
</style>
