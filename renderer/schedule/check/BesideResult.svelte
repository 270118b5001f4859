<!-- The timetable's spread, beside the least that any complete timetable can have. -->
<script lang="ts">
  import { spreadFigures } from '../../../core/check/spread.ts';
  import type { Measure } from '../../../core/feasibility/unavoidable.ts';
  import { counted, formatNumber } from '../../format.ts';
  import { getWorkspace } from '../../workspace-state.svelte.ts';
  import { boundList } from './evidence-lists.ts';
  import { MEASURES } from './wording.ts';

  const LISTS = {
    sameDayPairs: 'same day',
    nextDayPairs: 'next day',
    closePairs: 'strain',
    strain: 'strain',
  } as const;
  const workspace = getWorkspace();
  const { unavoidable, failure } = $derived(workspace.check.answers);
  const values = $derived.by((): Record<Measure, number> => {
    const { sameDayPairs, nextDayPairs, strain } = spreadFigures(workspace.season);
    return {
      sameDayPairs: sameDayPairs.length,
      nextDayPairs: nextDayPairs.length,
      closePairs: sameDayPairs.length + nextDayPairs.length,
      strain,
    };
  });
</script>

<div class="columns">
  {#each MEASURES as { measure, title } (measure)}
    {@const value = values[measure]}
    <section class="card" aria-label={title}>
      <p class="row">
        <span class="title fill">{title}</span>
        <button type="button" class="link" onclick={() => workspace.show({ list: LISTS[measure] })}>
          {measure === 'strain' ? formatNumber(value) : counted(value, 'time')}
        </button>
      </p>
      <p class="row muted small">
        {#if unavoidable}
          {@const bound = unavoidable[measure]}
          <span class="fill">{value === bound.least ? 'Optimal. ' : ''}Proved unavoidable</span>
          <button
            type="button"
            class="link"
            onclick={() => workspace.show({ list: 'evidence', evidence: boundList(title, bound) })}
          >
            {bound.least > 0 ? `at least ${formatNumber(bound.least)}` : 'none'}
          </button>
        {:else}
          {failure ? 'What is unavoidable is not known.' : 'Finding what is unavoidable…'}
        {/if}
      </p>
    </section>
  {/each}
</div>

<style>
  section {
    padding: var(--space-2) var(--space-3);
    font-variant-numeric: tabular-nums;
  }
  .title {
    font-weight: 550;
  }
</style>
