<!-- Whole weeks under their weekdays' names. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { WEEKDAYS } from '../dates.ts';
  import { formatWeekday } from '../format.ts';

  let { dates, day }: { dates: readonly string[]; day: Snippet<[date: string]> } = $props();
</script>

<div class="weeks">
  {#each WEEKDAYS as weekday (weekday)}
    <span class="muted small" aria-hidden="true">{formatWeekday(weekday)}</span>
  {/each}
  {#each dates as date (date)}{@render day(date)}{/each}
</div>

<style>
  .weeks {
    display: grid;
    grid-template-columns: repeat(7, minmax(0, 1fr));
    gap: var(--space-1);
  }
  span {
    text-align: center;
  }
</style>
