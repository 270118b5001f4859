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
  /** Only exams are missing, and the check has proved that no search can place them all. */
  const isImpossible = $derived(faults === 0 && Boolean(workspace.check.answers.diagnosis?.causes.length));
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
      {#if isImpossible}Not all can be, until the data or the rules change.{/if}
    {/if}
    {#snippet actions()}
      {#if (!isPublished || isImpossible) && app.screen !== 'schedule'}
        <button type="button" class="link" onclick={() => (app.screen = 'schedule')}>Go to Schedule</button>
      {/if}
      <!-- Once published, Repair is still the only way to place the others without moving the rest. -->
      {#if isPublished || !isImpossible}<RepairButton isMain={isPublished && !isImpossible} />{/if}
    {/snippet}
  </Notice>
{/if}
