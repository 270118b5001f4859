<script lang="ts">
  import type { SearchProgress } from '../../core/schedule/search-types.ts';
  import Curve from './Curve.svelte';

  let { progress, seconds }: { progress: readonly SearchProgress[]; seconds: number } = $props();

  const times = $derived(progress.map(({ elapsedSeconds }) => elapsedSeconds));
</script>

<div class="curves columns fill">
  <Curve title="Two exams in a day" {times} {seconds} values={progress.map((best) => best.sameDayPairs)} />
  <Curve
    title="Exams on consecutive days"
    {times}
    {seconds}
    values={progress.map((best) => best.nextDayPairs)}
  />
</div>

<style>
  .curves {
    min-height: 200px;
    max-height: 480px;
  }
</style>
