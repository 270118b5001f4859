<script lang="ts">
  import Meter from '../components/Meter.svelte';
  import { formatElapsed } from '../format.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';

  const { search } = getWorkspace();
  const elapsed = $derived(search.latest && Math.min(search.latest.elapsedSeconds, search.seconds));
</script>

<div class="progress fill stack">
  <p class="row">
    <span class="fill" role="status">
      {search.stopping
        ? 'Checking and saving the best timetable…'
        : 'Searching. Stop keeps the best timetable so far.'}
    </span>
    <span class="clock muted">{formatElapsed(elapsed ?? 0)} of {formatElapsed(search.seconds)}</span>
  </p>
  <Meter label="Search time" value={elapsed} max={search.seconds} />
</div>

<style>
  .progress {
    gap: var(--space-2);
  }
  .clock {
    font-variant-numeric: tabular-nums;
  }
</style>
