<!-- Days down and times across. It is one stop for Tab; the first row and column fill a time or a day. -->
<script lang="ts">
  import { BEST_RATING } from '../../core/season/model.ts';
  import type { Rater } from '../../core/wishes/ratings.ts';
  import { getApp } from '../app-state.svelte.ts';
  import { request } from '../bridge.ts';
  import { ARROWS, type Direction } from '../components/arrow-keys.ts';
  import { formatDay, formatTime } from '../format.ts';
  import { nameOf, type WishesState } from './wishes-state.svelte.ts';

  let { wishes, rater }: { wishes: WishesState; rater: Rater } = $props();

  const app = getApp();
  const id = $props.id();
  const dates = $derived([undefined, ...wishes.dates]);
  const starts = $derived([undefined, ...wishes.starts]);
  // It starts again when the periods change, since its cell may have gone.
  let cursor = $derived({ row: Math.min(1, dates.length - 1), column: 0 });
  /** Each edit is made from the season that the last one left, however fast the typing. */
  let saving = Promise.resolve();

  function move(row: number, column: number, [across, down]: Direction): void {
    for (let [r, c] = [row + down, column + across]; r in dates && c in starts; r += down, c += across) {
      const cell = document.getElementById(`${id}-${r}-${c}`);
      if (cell) return cell.focus();
    }
  }

  function onkeydown(event: KeyboardEvent, row: number, column: number): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const [step, isDigit] = [ARROWS[event.key === 'Enter' ? 'ArrowDown' : event.key], /^\d$/.test(event.key)];
    if (step) move(row, column, step);
    else if (isDigit || event.key === 'Delete' || event.key === 'Backspace') {
      const [whose, periods] = [rater, wishes.periodsAt(dates[row], starts[column])];
      const rating = isDigit ? Number(event.key) : null;
      saving = saving.then(() => app.attempt(() => request('edit', wishes.rating(whose, periods, rating))));
      if (isDigit) move(row, column, row === 0 ? [1, 0] : [0, 1]);
    } else return;
    event.preventDefault();
  }
</script>

<div class="scroller fill">
  <table role="grid" aria-label="Ratings of {nameOf(rater)}">
    <thead>
      <tr>
        <th scope="col">Day</th>
        {#each starts as start (start)}<th scope="col">{start ? formatTime(start) : 'Whole day'}</th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each dates as date, row (date)}
        {@const day = date ? formatDay(date) : 'Every day'}
        <tr>
          <th scope="row">{day}</th>
          {#each starts as start, column (start)}
            {@const periods = wishes.periodsAt(date, start)}
            {@const rating = wishes.ratingOf(rater, periods)}
            {@const isFill = !date || !start}
            {#if periods.length > 0}
              <td
                id="{id}-{row}-{column}"
                class="cell"
                class:isFill
                style:--share={isFill ? 0 : (rating ?? 0) / BEST_RATING}
                aria-label="{day}, {start ? formatTime(start) : 'whole day'}: {rating ??
                  (isFill ? 'type to fill' : 'unrated')}"
                tabindex={cursor.row === row && cursor.column === column ? 0 : -1}
                onfocus={() => (cursor = { row, column })}
                onkeydown={(event) => onkeydown(event, row, column)}
              >
                {rating ?? ''}
              </td>
            {:else}
              <td aria-label="No period"></td>
            {/if}
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .scroller {
    overflow: auto;
    scroll-padding-top: var(--control-height);
  }
  table {
    border-spacing: 2px;
    text-align: center;
  }
  th {
    padding: 0 var(--space-3);
    font-weight: 500;
    white-space: nowrap;
  }
  thead th {
    position: sticky;
    top: 0;
    height: var(--space-5);
    background: var(--surface);
  }
  tr > th:first-child {
    padding-left: 0;
    text-align: left;
  }
  .cell {
    min-width: 96px;
    height: var(--space-5);
    border: 1px solid var(--border-strong);
    border-radius: var(--space-1);
    outline-offset: -2px;
    background: color-mix(in srgb, var(--accent) calc(var(--share) * 36%), var(--surface));
    font-weight: 600;
    cursor: cell;
  }
  .cell:focus {
    outline: 2px solid var(--accent);
  }
  .isFill {
    border-style: dashed;
    color: var(--text-muted);
    font-weight: 400;
  }
</style>
