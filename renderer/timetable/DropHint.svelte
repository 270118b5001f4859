<!-- Lies over a place while something is carried, and says what a drop there would do. -->
<script lang="ts">
  import type { Carry, Target } from './moves/carry.svelte.ts';
  import ToneText from './ToneText.svelte';

  interface Props {
    target: Target<unknown>;
    carry?: Carry<unknown>;
    /** What the hint covers. */
    note?: string;
  }

  let { target, carry, note }: Props = $props();
</script>

<div class={['hint', target.tone, { aimed: carry?.target === target }]} data-hint={target.tone}>
  <p>
    {#if target.isBest}<b>{target.tone === 'worse' ? 'Least harm' : 'Best'}</b>{/if}
    <ToneText tone={target.tone} text={target.summary} />
    {#if note}<span class="note muted truncate">{note}</span>{/if}
  </p>
</div>

<style>
  .hint {
    position: absolute;
    inset: 0;
    padding: var(--space-1) var(--space-2);
    overflow: clip;
    border-radius: var(--radius);
    background: var(--surface-sunken);
    font-weight: 500;
  }
  /* A period that shows all its exams can be taller than the board. */
  p {
    position: sticky;
    top: var(--control-height);
  }
  .note {
    display: block;
    font-weight: 400;
  }
  .current {
    border: 1px dashed var(--border-strong);
    background: var(--surface);
  }
  .blocked {
    background: var(--danger-soft);
  }
  .better {
    background: var(--success-soft);
  }
  .worse {
    background: var(--warning-soft);
  }
  .aimed {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }
  b {
    display: inline-block;
    margin-bottom: var(--space-1);
    padding: 0 var(--space-2);
    border-radius: var(--radius);
    background: var(--text);
    color: var(--surface);
    font-weight: 600;
  }
</style>
