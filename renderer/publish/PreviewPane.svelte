<!-- One page at a time. The pages lie side by side in the frame, which slides behind the paper's edges. -->
<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Button from '../components/Button.svelte';
  import Notice from '../components/Notice.svelte';
  import { counted } from '../format.ts';
  import { extentOf, MOST_PAGES, type Preview } from './preview.ts';

  let { preview }: { preview: Preview | { refusal: string } } = $props();

  let extent = $state.raw({ pages: 1, isWhole: true });
  let page = $state(0);
  let room = $state(0);

  function measure(shown: Preview, frame: HTMLIFrameElement): void {
    extent = extentOf(shown, frame.contentDocument!);
    page = 0;
  }

  function turn(by: number): void {
    page = Math.max(0, Math.min(page + by, extent.pages - 1));
  }
</script>

<section class="card fill" aria-label="Preview">
  {#if 'refusal' in preview}
    <div class="desk"><Notice>{preview.refusal}</Notice></div>
  {:else}
    {@const { html, width, height } = preview}
    {@const { pages, isWhole } = extent}
    <!-- The page is laid out at its true size and then shrunk, so lines break as they will on paper. -->
    {@const scale = Math.min(1, room / width)}
    <header class="row">
      <h2>Preview</h2>
      <span class="muted small fill truncate">
        {isWhole
          ? counted(pages, 'page')
          : `Only the first ${pages > 1 ? counted(pages, 'page') : 'page'} of a longer document`}
      </span>
      <Button
        variant="quiet"
        icon={ChevronLeft}
        label="Previous page"
        aria-disabled={page === 0}
        onclick={() => turn(-1)}
      />
      <span class="small" aria-live="polite">Page {page + 1}</span>
      <Button
        variant="quiet"
        icon={ChevronRight}
        label="Next page"
        aria-disabled={page === pages - 1}
        onclick={() => turn(1)}
      />
    </header>
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (It scrolls, which the keyboard must be able to do.) -->
    <div class="desk fill" role="group" aria-label="Page" tabindex="0">
      <div bind:clientWidth={room}>
        <div class="paper" style:width="{width * scale}px" style:height="{height * scale}px">
          <!-- No script may run in it. The same origin only lets its pages be counted. -->
          <iframe
            title="Preview of the document"
            sandbox="allow-same-origin"
            tabindex="-1"
            srcdoc={html}
            style:width="{width * MOST_PAGES}px"
            style:height="{height}px"
            style:transform="scale({scale}) translateX({-page * width}px)"
            onload={(event) => measure(preview, event.currentTarget as HTMLIFrameElement)}
          ></iframe>
        </div>
      </div>
    </div>
  {/if}
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    background: var(--surface-sunken);
  }
  header {
    padding: var(--space-1) var(--space-2) 0 var(--space-3);
    white-space: nowrap;
  }
  h2 {
    font-size: var(--text-body);
  }
  .desk {
    padding: var(--space-1) var(--space-3) var(--space-3);
    overflow-y: scroll;
  }
  .paper {
    margin: auto;
    overflow: clip;
    outline: 1px solid var(--border-strong);
  }
  iframe {
    border: 0;
    color-scheme: light;
    transform-origin: 0 0;
  }
</style>
