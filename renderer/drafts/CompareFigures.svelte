<!-- Two timetables' figures and broken rules, side by side. Each number opens its list. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { compareBreaks, compareFigure, type Contest } from '../../core/review/figures.ts';
  import { ruleSentence, strengthInWords } from '../../core/rules/sentences.ts';
  import type { Season } from '../../core/season/model.ts';
  import type { Detail } from '../details/detail.ts';
  import { formatNumber } from '../format.ts';
  import { FIGURE_WORDS, figuresOf } from '../review/figure-words.ts';
  import { breakList } from '../rules/break-list.ts';
  import type { Side } from './side.ts';

  let { sides }: { sides: readonly [Side, Side] } = $props();

  const [first, second] = $derived(sides.map(({ workspace }) => workspace.season));
  const rules = $derived(compareBreaks(first, second));
</script>

{#snippet headings(title: string)}
  <tr class="headings small muted">
    <th scope="col">{title}</th>
    {#each sides as side (side)}<th scope="col" class="count truncate" title={side.title}>
        {side.title}
      </th>{/each}
    <th scope="col" class="verdict">Which is better</th>
  </tr>
{/snippet}

{#snippet row(heading: string, note: string, contest: Contest, detailIn: (season: Season) => Detail)}
  <tr>
    <th scope="row">{heading} <span class="muted small">{note}</span></th>
    {#each sides as side, index (side)}
      {@const count = formatNumber(contest.counts[index])}
      <td class="count">
        {#if contest.better === index}<Check size={14} color="var(--success)" aria-hidden="true" />{/if}
        <button
          type="button"
          class="link"
          aria-label="{count} in {side.phrase}"
          onclick={() => side.workspace.show(detailIn(side.workspace.season))}
        >
          {count}
        </button>
      </td>
    {/each}
    <td class={['verdict', { muted: contest.better === null }]}>
      {#if contest.better === null}
        The same
      {:else}
        <strong>{sides[contest.better].title}</strong>, by
        {formatNumber(Math.abs(contest.counts[0] - contest.counts[1]))}
      {/if}
    </td>
  </tr>
{/snippet}

<div class="scroller card fill">
  <table aria-label="Figures">
    <thead>{@render headings('Figure')}</thead>
    <tbody>
      {#each figuresOf(first) as name (name)}
        {@render row(FIGURE_WORDS[name][0], '', compareFigure(name, first, second), () => ({ list: name }))}
      {/each}
    </tbody>
  </table>
  {#if rules.length > 0}
    <table aria-label="Broken rules">
      <thead>{@render headings('Times that a rule is broken')}</thead>
      <tbody>
        {#each rules as { rule, ...contest } (rule.id)}
          {@render row(ruleSentence(rule), strengthInWords(rule), contest, (season) =>
            breakList(season, rule, ruleSentence(rule)),
          )}
        {/each}
      </tbody>
    </table>
  {/if}
  <p class="muted">Both keep every {rules.length > 0 ? 'other' : ''} rule that is switched on.</p>
</div>

<style>
  .scroller {
    overflow-y: auto;
  }
  table {
    width: 100%;
    border-collapse: collapse;
    table-layout: fixed;
  }
  th,
  td,
  p {
    padding: 6px var(--space-3);
    font-weight: 400;
    text-align: start;
    overflow-wrap: anywhere;
  }
  tr {
    border-bottom: 1px solid var(--border);
  }
  .headings th {
    background: var(--surface-sunken);
    font-weight: 600;
  }
  .count {
    width: 15%;
    font-variant-numeric: tabular-nums;
    text-align: end;
  }
  .count :global(svg) {
    vertical-align: -2px;
  }
  .link {
    /* Wide enough for most numbers, so that the ticks line up. */
    min-width: 7ch;
    text-align: end;
  }
  .verdict {
    width: 28%;
    padding-left: var(--space-6);
  }
  strong {
    font-weight: 600;
  }
</style>
