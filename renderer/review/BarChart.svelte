<!-- Bars that are buttons, each with its number and a sentence that describes it. Tab stops once; the arrow keys move along them. -->
<script lang="ts">
  import { afterKey, nearest } from '../components/arrow-keys.ts';
  import { formatNumber } from '../format.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import type { Bar } from './bars.ts';

  let { label, bars }: { label: string; bars: readonly Bar[] } = $props();

  const workspace = getWorkspace();
  let lastFocused = $state(0);
  const tallest = $derived(Math.max(1, ...bars.map(({ value }) => value)));

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLElement }, index: number): void {
    const next = afterKey(event.key, { row: 0, column: index });
    if (next?.row !== 0) return;
    event.preventDefault();
    nearest(event.currentTarget.parentElement!.querySelectorAll('button'), next.column).focus();
  }
</script>

<div class="chart" role="toolbar" aria-label={label}>
  {#each bars as bar, index (index)}
    <button
      type="button"
      class={['small', { tight: bar.isTight }]}
      title={bar.sentence}
      tabindex={index === Math.min(lastFocused, bars.length - 1) ? 0 : -1}
      onclick={() => workspace.show(bar.detail())}
      onfocus={() => (lastFocused = index)}
      onkeydown={(event) => onkeydown(event, index)}
    >
      <span class="plot">
        <span class="value">{formatNumber(bar.value)}</span>
        {#if bar.value > 0}<span class="bar" style:--share={bar.value / tallest}></span>{/if}
      </span>
      {#each bar.label as line, at (at)}<span class="muted">{line}</span>{/each}
    </button>
  {/each}
</div>

<style>
  .chart {
    display: flex;
    flex: 1;
    overflow-x: auto;
  }
  button {
    display: flex;
    flex: 1 0 0;
    flex-direction: column;
    align-items: stretch;
    border-radius: var(--radius);
    outline-offset: -2px;
    line-height: 1.3;
    text-align: center;
    white-space: nowrap;
  }
  button:hover {
    background: var(--surface-hover);
  }
  .muted,
  .value {
    padding: 0 2px;
  }
  .plot {
    display: flex;
    flex: 1;
    flex-direction: column;
    align-items: center;
    justify-content: flex-end;
    margin-bottom: var(--space-1);
    border-bottom: 1px solid var(--border-strong);
  }
  .value {
    margin-bottom: 2px;
    font-variant-numeric: tabular-nums;
    font-weight: 550;
  }
  .bar {
    flex: none;
    width: min(70%, 48px);
    height: max(2px, (100% - var(--space-5)) * var(--share));
    border-radius: 3px 3px 0 0;
    background: var(--accent);
    forced-color-adjust: none;
  }
  .tight .bar {
    border: 1px solid var(--warning);
    background: repeating-linear-gradient(135deg, var(--warning) 0 2px, var(--warning-soft) 2px 5px);
  }
</style>
