<!-- What a move would do, with a sign that says the same as its colour. -->
<script lang="ts">
  import type { Tone } from '../../core/steer/types.ts';

  let { tone, text }: { tone: Tone; text: string } = $props();

  // Plain paths, because every period draws one at the moment of picking up and icon components are slow to mount.
  const RING = 'M1 7a6 6 0 1 0 12 0A6 6 0 1 0 1 7';
  const EYES = 'M5 5.4v.2M9 5.4v.2';
  const SIGNS = {
    current: `${RING}M6 7a1 1 0 1 0 2 0a1 1 0 1 0-2 0`,
    blocked: `${RING}M2.8 2.8l8.4 8.4`,
    better: `${RING}${EYES}M4.6 8.5q2.4 2.6 4.8 0`,
    same: 'M2 7.5l3.2 3.2L12 3.8',
    worse: `${RING}${EYES}M4.8 9.8q2.2-2.2 4.4 0`,
  };
</script>

<span class={['tone', tone]}>
  <svg viewBox="0 0 14 14" aria-hidden="true"><path d={SIGNS[tone]} /></svg>
  {#if tone === 'blocked'}<span class="visually-hidden">Blocked:</span>{/if}
  {text}
</span>

<style>
  .tone {
    position: relative;
    display: block;
    overflow-wrap: anywhere;
  }
  svg {
    width: 14px;
    height: 14px;
    fill: none;
    stroke: currentColor;
    stroke-linecap: round;
    stroke-width: 1.3;
    vertical-align: -3px;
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
