<!-- A board's toolbar. While something is carried, what a drop would do takes its place. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import ToneText from '../ToneText.svelte';
  import type { Carry } from './carry.svelte.ts';

  interface Props {
    carry: Carry<unknown> | undefined;
    /** What is carried, if there is more to say than its name. */
    what?: string;
    /** More about what a drop would do. */
    more?: string;
    children: Snippet;
  }

  let { carry, what, more, children }: Props = $props();
</script>

<div class="bar">
  <div class="row" class:covered={carry}>{@render children()}</div>
  <!-- It stays in the page, because a live region is only heard if it was there before its news. -->
  <div class="carrying row" class:active={carry}>
    <p class="fill row" role="status" aria-label="Move">
      {#if carry}
        <b>Moving {what ?? carry.name}</b>
        {#if carry.target}
          {@const { label, tone, summary } = carry.target}
          <span>{label}:</span><ToneText {tone} text={summary} />
          <span class="fill truncate">{more}</span>
        {/if}
      {/if}
    </p>
    {#if carry}<span class="muted small">Arrows choose · Enter drops · Esc puts it back</span>{/if}
  </div>
</div>

<style>
  .bar {
    display: grid;
    flex: none;
    grid-template: var(--control-height) / minmax(0, 1fr);
  }
  .bar > div {
    grid-area: 1 / 1;
  }
  .covered {
    visibility: hidden;
  }
  .carrying {
    padding: 0 var(--space-3);
    border-radius: var(--radius);
    white-space: nowrap;
    pointer-events: none;
  }
  .active {
    background: var(--accent-soft);
  }
  p {
    overflow: hidden;
  }
  b {
    font-weight: 600;
  }
</style>
