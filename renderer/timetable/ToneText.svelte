<!-- What a move would do, with a sign that says the same as its colour. -->
<script lang="ts">
  import Ban from '@lucide/svelte/icons/ban';
  import Check from '@lucide/svelte/icons/check';
  import MapPin from '@lucide/svelte/icons/map-pin';
  import ThumbsDown from '@lucide/svelte/icons/thumbs-down';
  import ThumbsUp from '@lucide/svelte/icons/thumbs-up';
  import type { Tone } from '../../core/steer/types.ts';

  let { tone, text }: { tone: Tone; text: string } = $props();

  const ICONS = { current: MapPin, blocked: Ban, better: ThumbsUp, same: Check, worse: ThumbsDown };
  const Icon = $derived(ICONS[tone]);
</script>

<span class={['tone', tone]}>
  <Icon size={13} aria-hidden="true" />
  {#if tone === 'blocked'}<span class="visually-hidden">Blocked:</span>{/if}
  {text}
</span>

<style>
  .tone {
    position: relative;
    display: block;
    overflow-wrap: anywhere;
  }
  .tone :global(svg) {
    vertical-align: -2px;
  }
  .blocked {
    color: var(--danger);
  }
  .better {
    color: var(--success);
  }
  .worse {
    color: var(--warning);
  }
</style>
