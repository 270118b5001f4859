<!-- What becomes of the sheet's rows. Each figure shows the rows behind it. -->
<script lang="ts">
  import type { SheetAccount } from '../../core/import/plan.ts';
  import { counted, formatNumber } from '../format.ts';
  import { fateLabel } from './labels.ts';
  import { PAGE_COLUMNS, type ShownSheet } from './shown-sheet.svelte.ts';
  import Pager from './Pager.svelte';

  let { shown, sheet }: { shown: ShownSheet; sheet: SheetAccount } = $props();

  const { start, total, rows } = $derived(shown.page);
  const commonestFirst = $derived([...sheet.fates.entries()].sort(([, a], [, b]) => b.count - a.count));
  const read = $derived(commonestFirst.filter(([, { kind }]) => kind !== 'skipped'));
  const skipped = $derived(commonestFirst.filter(([, { kind }]) => kind === 'skipped'));
</script>

{#snippet chip(fateIndex: number | null, text: string)}
  <button
    type="button"
    class="chip small"
    aria-pressed={shown.fateIndex === fateIndex}
    onclick={() => shown.show(shown.index, fateIndex)}
  >
    {text}
  </button>
{/snippet}

<div class="row">
  <div class="chips fill" role="group" aria-label="Account of rows">
    {@render chip(null, counted(sheet.rowFates.length, 'row'))}
    {#each read as [index, fate] (index)}
      {@render chip(index, `${formatNumber(fate.count)} ${fateLabel(fate)}`)}
    {/each}
    {#if skipped.length > 0}<span class="muted small">Skipped:</span>{/if}
    {#each skipped as [index, { count, reason }] (index)}
      {@render chip(index, `${reason} (${formatNumber(count)})`)}
    {/each}
  </div>
  <Pager
    noun="columns"
    start={shown.firstColumn}
    shown={Math.min(PAGE_COLUMNS, shown.width - shown.firstColumn)}
    total={shown.width}
    onturn={(step) => shown.turnColumns(step)}
  />
  <Pager noun="rows" {start} shown={rows.length} {total} onturn={(step) => shown.turnPage(step)} />
</div>

<style>
  .chips {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: var(--space-1);
  }
  .chip {
    padding: 2px var(--space-2);
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
  }
  .chip:hover {
    background: var(--surface-hover);
  }
  .chip[aria-pressed='true'] {
    border-color: var(--accent);
    background: var(--accent-soft);
    font-weight: 500;
  }
</style>
