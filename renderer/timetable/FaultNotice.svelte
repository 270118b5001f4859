<!-- Says that the timetable needs attention, if it does. -->
<script lang="ts">
  import { getApp } from '../app-state.svelte.ts';
  import Notice from '../components/Notice.svelte';
  import { counted } from '../format.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';

  const app = getApp();
  const workspace = getWorkspace();
  const onSchedule = $derived(app.screen === 'schedule');
  // The Schedule screen lists the unplaced exams itself.
  const unplaced = $derived(onSchedule ? 0 : workspace.unplaced.length);
  const faults = $derived(workspace.faults.length);
</script>

{#if faults + unplaced > 0}
  <Notice tone="warning">
    {#if faults > 0}
      Changes made since scheduling have left
      <button type="button" class="link" onclick={() => workspace.show({ list: 'faults' })}>
        {counted(faults, 'problem')}
      </button>
      in the timetable.
    {/if}
    {#if unplaced > 0}
      The timetable is incomplete:
      <button type="button" class="link" onclick={() => workspace.show({ list: 'unplaced' })}>
        {counted(unplaced, 'exam is', 'exams are')} not placed
      </button>.
    {/if}
    {#snippet actions()}
      {#if !onSchedule}
        <button type="button" class="link" onclick={() => (app.screen = 'schedule')}>Go to Schedule</button>
      {/if}
    {/snippet}
  </Notice>
{/if}
