<!-- The season's days with their periods. It is one stop for Tab, and the arrow keys move within it. -->
<script lang="ts">
  import type { Period } from '../../core/season/model.ts';
  import { ARROWS } from '../components/arrow-keys.ts';
  import WeekGrid from '../components/WeekGrid.svelte';
  import { wholeWeeks } from '../dates.ts';
  import { formatDay, formatDayOfMonth, formatPeriod, formatTime } from '../format.ts';

  interface Props {
    byDate: ReadonlyMap<string, readonly Period[]>;
    hasAll: (names: readonly string[]) => boolean;
    ontoggle: (names: readonly string[]) => void;
  }

  let { byDate, hasAll, ontoggle }: Props = $props();

  const id = $props.id();
  const dates = $derived([...byDate.keys()]);
  /** Row 0 of a day is the whole day. */
  let cursor = $state.raw({ day: 0, row: 0 });

  function onkeydown(event: KeyboardEvent): void {
    const step = ARROWS[event.key];
    if (!step) return;
    event.preventDefault();
    const day = cursor.day + step[0];
    const row = Math.min(cursor.row + step[1], byDate.get(dates[day])?.length ?? 0);
    document.getElementById(`${id}-${day}-${row}`)?.focus();
  }
</script>

{#snippet toggle(day: number, row: number, text: string, label: string, names: string[])}
  <button
    type="button"
    id="{id}-{day}-{row}"
    class={['truncate', { whole: row === 0 }]}
    aria-label={label}
    title={label}
    aria-pressed={hasAll(names)}
    tabindex={cursor.day === day && cursor.row === row ? 0 : -1}
    onfocus={() => (cursor = { day, row })}
    onclick={() => ontoggle(names)}
    {onkeydown}
  >
    {text}
  </button>
{/snippet}

<div class="calendar small" role="group" aria-label="Calendar of periods">
  <WeekGrid dates={wholeWeeks(dates)}>
    {#snippet day(date)}
      {@const [periods, index] = [byDate.get(date), dates.indexOf(date)]}
      <div class={['day', { periods }]}>
        {#if periods}
          {@render toggle(
            index,
            0,
            formatDayOfMonth(date),
            `All of ${formatDay(date)}`,
            periods.map(({ name }) => name),
          )}
          {#each periods as period, row (period.name)}
            {@render toggle(
              index,
              row + 1,
              formatTime(period.start),
              `${formatPeriod(period)} (${period.name})`,
              [period.name],
            )}
          {/each}
        {:else}
          <span class="muted">{formatDayOfMonth(date)}</span>
        {/if}
      </div>
    {/snippet}
  </WeekGrid>
</div>

<style>
  .calendar {
    max-height: 290px;
    overflow-y: auto;
  }
  .day {
    display: flex;
    flex-direction: column;
    padding: 2px;
    border-radius: var(--radius);
    line-height: var(--space-5);
    text-align: center;
  }
  .periods {
    background: var(--surface-sunken);
  }
  button {
    border-radius: var(--space-1);
    outline-offset: -2px;
    text-align: center;
  }
  button:hover {
    background: var(--accent-soft);
  }
  .whole {
    font-weight: 600;
  }
  button[aria-pressed='true']:not(.whole) {
    box-shadow: inset 0 0 0 1px var(--surface-sunken);
    outline-color: var(--on-accent);
    background: var(--accent);
    color: var(--on-accent);
  }
</style>
