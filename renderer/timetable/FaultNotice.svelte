<!-- Says that the timetable needs attention, if it does. -->
<script lang="ts">
  import { getApp } from '../app-state.svelte.ts';
  import Notice from '../components/Notice.svelte';
  import { counted } from '../format.ts';
  import RepairButton from '../repair/RepairButton.svelte';
  import { getWorkspace } from '../workspace-state.svelte.ts';

  const app = getApp();
  const workspace = getWorkspace();
  /** Scheduling again would move what people have already been told. */
  const isPublished = $derived(workspace.season.versions.length > 0);
  const unplaced = $derived(workspace.unplaced.length);
  const faults = $derived(workspace.faults.length);
  const { cannotBeCompleted, offersRepair } = $derived(workspace);
</script>

{#if workspace.scheduled && !workspace.sound}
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
      {#if cannotBeCompleted}Not all can be, until the data or the rules change.{/if}
    {/if}
    {#snippet actions()}
      {#if (!isPublished || cannotBeCompleted) && app.screen !== 'schedule'}
        <button type="button" class="link" onclick={() => (app.screen = 'schedule')}>Go to Schedule</button>
      {/if}
      {#if offersRepair}<RepairButton isMain={isPublished && !cannotBeCompleted} />{/if}
    {/snippet}
  </Notice>
{/if}
