<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import Square from '@lucide/svelte/icons/square';
  import { getApp } from '../app-state.svelte.ts';
  import Button from '../components/Button.svelte';
  import Choices from '../components/Choices.svelte';
  import Meter from '../components/Meter.svelte';
  import { formatElapsed } from '../format.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import { SEARCH_TIMES } from './search-state.svelte.ts';

  const app = getApp();
  const workspace = getWorkspace();
  const { search } = workspace;
  const elapsed = $derived(search.latest && Math.min(search.latest.elapsedSeconds, search.seconds));

  function press(event: MouseEvent): void {
    // The second half of a double click must not stop what the first half started.
    if (event.detail > 1 || search.stopping) return;
    void app.attempt(() => (search.running ? search.stop() : search.start()));
  }
</script>

<div class="controls card row">
  <!-- One button for both, so that the keyboard's focus stays on it. -->
  <Button
    large
    variant={search.running || workspace.sound ? 'secondary' : 'primary'}
    icon={search.running ? Square : Play}
    onclick={press}
  >
    {#if search.running}Stop{:else if workspace.scheduled}Schedule again{:else}Schedule{/if}
  </Button>
  {#if search.running}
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
  {:else}
    <p class="fill muted">
      {#if workspace.scheduled}
        A new search replaces this timetable. Undo brings it back.
      {:else}
        A longer search usually spreads exams better. You can stop it at any time.
      {/if}
    </p>
    <Choices label="Search for" choices={SEARCH_TIMES} bind:value={search.seconds} />
  {/if}
</div>

<style>
  .controls {
    gap: var(--space-4);
    padding: var(--space-4);
  }
  .progress {
    gap: var(--space-2);
  }
  .clock {
    font-variant-numeric: tabular-nums;
  }
</style>
