<!-- The pattern's days as a calendar, where single days are taken off. -->
<script lang="ts">
  import { groupBy } from '../../../core/collections.ts';
  import Notice from '../../components/Notice.svelte';
  import { datesBetween, weekdayOf, wholeWeeks } from '../../dates.ts';
  import { counted, formatDayOfMonth } from '../../format.ts';
  import WeekGrid from '../../components/WeekGrid.svelte';
  import type { PatternForm } from './pattern-form.svelte.ts';

  let { form }: { form: PatternForm } = $props();

  const { periods, problem } = $derived(form.outcome);
  const byDate = $derived(groupBy(periods, ({ date }) => date));
</script>

<section class="preview stack" aria-label="Preview">
  {#if problem}
    <Notice tone="warning">
      {problem}
      {#if form.datesOff.length > 0}
        <button type="button" class="link" onclick={() => (form.datesOff = [])}>
          Put back the single days off
        </button>
      {/if}
    </Notice>
  {:else if periods.length === 0}
    <p class="waiting muted">Give the first and last day to see the periods here.</p>
  {:else}
    <p>
      <strong>{counted(periods.length, 'period')} on {counted(byDate.size, 'day')}.</strong>
      <span class="muted">Press a day to take it off, or to put it back.</span>
    </p>
    <WeekGrid dates={wholeWeeks(datesBetween(form.firstDay, form.lastDay))}>
      {#snippet day(date)}
        {@const count = byDate.get(date)?.length ?? 0}
        {@const outside = date < form.firstDay || date > form.lastDay}
        <button
          type="button"
          class="day small"
          aria-pressed={count > 0}
          disabled={outside || form.weekdaysOff.includes(weekdayOf(date))}
          onclick={() => form.toggleDate(date)}
        >
          <span class="date">{formatDayOfMonth(date)}</span>
          {#if !outside}<span class="muted">{count > 0 ? counted(count, 'period') : 'Off'}</span>{/if}
        </button>
      {/snippet}
    </WeekGrid>
  {/if}
</section>

<style>
  .preview {
    height: 340px;
    padding: var(--space-3);
    overflow-y: auto;
    border-radius: var(--radius);
    background: var(--canvas);
  }
  .waiting {
    margin: auto;
  }
  strong,
  .date {
    font-weight: 600;
  }
  .day {
    display: flex;
    flex-direction: column;
    align-items: center;
    min-height: 48px;
    padding: var(--space-1);
    border: 1px dashed var(--border-strong);
    border-radius: var(--radius);
    color: var(--text-muted);
    text-align: center;
  }
  .day:disabled {
    border-color: transparent;
  }
  .day[aria-pressed='true'] {
    border: 1px solid var(--accent);
    background: var(--accent-soft);
    color: var(--text);
  }
</style>
