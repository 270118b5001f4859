<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import Square from '@lucide/svelte/icons/square';
  import { getApp } from '../app-state.svelte.ts';
  import Button from '../components/Button.svelte';
  import Choices from '../components/Choices.svelte';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import { describePins, SEARCH_AIMS, SEARCH_STARTS, SEARCH_TIMES } from './search-state.svelte.ts';
  import SearchProgress from './SearchProgress.svelte';

  const app = getApp();
  const workspace = getWorkspace();
  const { search } = workspace;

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
    <SearchProgress />
  {:else}
    <p class="fill muted">
      {#if workspace.season.versions.length > 0}
        A version is published, and a new search may move any exam that is not pinned. Undo brings this
        timetable back.
      {:else if workspace.scheduled}
        {workspace.season.pins.length > 0 ? describePins(workspace.season) : 'Looks for a better timetable.'}
        Undo brings this one back.
      {:else}
        A longer search usually spreads exams better. You can stop it at any time.
      {/if}
    </p>
    <div class="choices row">
      {#if workspace.season.wishes.length > 0}
        <Choices label="Aim" choices={SEARCH_AIMS} bind:value={search.wishesFirst} />
      {/if}
      {#if workspace.scheduled}<Choices
          label="Start"
          choices={SEARCH_STARTS}
          bind:value={search.fromCurrent}
        />{/if}
      <Choices label="Search for" choices={SEARCH_TIMES} bind:value={search.seconds} />
    </div>
  {/if}
</div>

<style>
  .controls {
    flex-wrap: wrap;
    gap: var(--space-4);
    padding: var(--space-4);
  }
  .choices {
    flex-wrap: wrap;
    gap: var(--space-4);
  }
  p {
    min-width: 200px;
  }
</style>
