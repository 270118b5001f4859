<!-- Whether the season is proved impossible. Only a checked timetable shows that it is possible. -->
<script lang="ts">
  import Notice from '../../components/Notice.svelte';
  import { counted } from '../../format.ts';
  import { getWorkspace } from '../../workspace-state.svelte.ts';

  let { onexplain }: { onexplain?: () => void } = $props();

  const workspace = getWorkspace();
  const { diagnosis, failure } = $derived(workspace.check.answers);
</script>

{#if failure}
  <Notice tone="warning">The check could not finish. {failure} You can still schedule.</Notice>
{:else if !diagnosis}
  <Notice>Checking whether anything makes this season impossible…</Notice>
{:else if diagnosis.causes.length > 0}
  <Notice tone="danger">
    <strong>Proved impossible, for {counted(diagnosis.causes.length, 'reason')}.</strong>
    No search can place every exam until {diagnosis.causes.length > 1 ? 'each' : 'it'} is cured. Scheduling now
    places as many as it can.
    {#if !diagnosis.finished}The check ran out of time, so there may be others.{/if}
    {#snippet actions()}{#if onexplain}<button type="button" class="link" onclick={onexplain}>
          See why
        </button>{/if}{/snippet}
  </Notice>
{:else if workspace.sound}
  <Notice tone="success">This season is possible: its timetable is complete, and keeps every rule.</Notice>
{:else if diagnosis.finished}
  <Notice tone="success">No obstacle was found in the students, lengths, seats or rules.</Notice>
{:else}
  <Notice>No obstacle was found in the time that the check has. A search will tell you more.</Notice>
{/if}

<style>
  strong {
    font-weight: 600;
  }
</style>
