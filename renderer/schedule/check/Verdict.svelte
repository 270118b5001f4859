<!-- Whether the season is proved impossible. Only a checked timetable shows that it is possible. -->
<script lang="ts">
  import { getApp } from '../../app-state.svelte.ts';
  import Button from '../../components/Button.svelte';
  import Notice from '../../components/Notice.svelte';
  import { counted } from '../../format.ts';
  import { getWorkspace } from '../../workspace-state.svelte.ts';

  let { onexplain }: { onexplain?: () => void } = $props();

  const app = getApp();
  const workspace = getWorkspace();
  const { data } = workspace;
  const { diagnosis, failure } = $derived(workspace.check.answers);
  const names = (list: 'rules' | 'rooms'): boolean =>
    diagnosis!.causes.some((cause) => cause[list].length > 0);
</script>

{#if failure}
  <Notice tone="warning">The check could not finish. {failure} You can still schedule.</Notice>
{:else if !diagnosis}
  <Notice>Checking whether anything makes this season impossible…</Notice>
{:else if diagnosis.causes.length > 0}
  <Notice tone="danger">
    <strong>Proved impossible, for {counted(diagnosis.causes.length, 'reason')}.</strong>
    Until {diagnosis.causes.length > 1 ? 'each' : 'it'} is cured, a search must leave some exams out.
    {#if !diagnosis.finished}The check ran out of time, so there may be others.{/if}
    {#snippet actions()}
      {#if onexplain}
        <button type="button" class="link" onclick={onexplain}>See why</button>
      {:else}
        {#if names('rules')}<Button onclick={() => (app.screen = 'rules')}>Go to Rules</Button>{/if}
        {#if names('rooms')}<Button onclick={() => (data.dialog = { form: 'room list' })}>
            Add rooms…
          </Button>{/if}
        <Button onclick={() => (data.dialog = { form: 'period pattern' })}>Change periods…</Button>
      {/if}
    {/snippet}
  </Notice>
{:else if workspace.sound}
  <Notice tone="success">This season is possible: its timetable is complete, and keeps every must.</Notice>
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
