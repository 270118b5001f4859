<!-- Makes the whole window a place to drop files. -->
<script lang="ts">
  let { ondrop }: { ondrop: (files: File[]) => void } = $props();

  /** Dragging over a child enters it before it leaves the parent, so the two are counted. */
  let depth = $state(0);

  function ifFiles(action: (event: DragEvent) => void): (event: DragEvent) => void {
    return (event) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      action(event);
    };
  }
</script>

<svelte:window
  ondragenter={ifFiles(() => depth++)}
  ondragleave={ifFiles(() => (depth = Math.max(0, depth - 1)))}
  ondragover={ifFiles((event) => (event.dataTransfer!.dropEffect = 'copy'))}
  ondrop={ifFiles((event) => {
    depth = 0;
    ondrop([...event.dataTransfer!.files]);
  })}
/>

{#if depth > 0}
  <div class="target"><h2>Drop spreadsheets to import them, or a season to open it</h2></div>
{/if}

<style>
  .target {
    position: fixed;
    inset: var(--space-2);
    z-index: 4;
    display: grid;
    place-items: center;
    border: 2px dashed var(--accent);
    border-radius: var(--radius-large);
    background: color-mix(in srgb, var(--accent-soft) 94%, transparent);
    color: var(--accent);
    pointer-events: none;
  }
</style>
