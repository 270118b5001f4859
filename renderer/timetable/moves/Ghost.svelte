<!-- Follows the pointer during a drag, and says what a drop would do. -->
<script lang="ts">
  import ToneText from '../ToneText.svelte';
  import type { Carry } from './carry.svelte.ts';

  let { pointer, carry }: { pointer?: { x: number; y: number }; carry?: Carry<unknown> } = $props();
</script>

{#if pointer && carry}
  {@const { name, target } = carry}
  <div class="ghost card small" style:translate="{pointer.x}px {pointer.y}px" aria-hidden="true">
    <b>{name}</b>
    {#if target}
      <span class="muted">{target.label}</span><ToneText tone={target.tone} text={target.summary} />
    {/if}
  </div>
{/if}

<style>
  .ghost {
    position: fixed;
    top: var(--space-3);
    left: var(--space-3);
    z-index: 4;
    max-width: 260px;
    padding: var(--space-1) var(--space-2);
    box-shadow: var(--shadow);
    pointer-events: none;
  }
</style>
