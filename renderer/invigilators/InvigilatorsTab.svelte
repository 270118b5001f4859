<script lang="ts">
  import { onDestroy } from 'svelte';
  import { getApp } from '../app-state.svelte.ts';
  import Button from '../components/Button.svelte';
  import Choices from '../components/Choices.svelte';
  import Meter from '../components/Meter.svelte';
  import { formatNumber } from '../format.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import InvigilatorDialog from './InvigilatorDialog.svelte';
  import { InvigilatorsState } from './invigilators-state.svelte.ts';
  import PostDialog from './PostDialog.svelte';
  import RosterView from './RosterView.svelte';
  import StaffingRule from './StaffingRule.svelte';
  import StaffView from './StaffView.svelte';

  const workspace = getWorkspace();
  const roster = new InvigilatorsState(() => workspace.season, getApp());
  onDestroy(() => roster.stop());

  const views = $derived([
    { value: 'staff', title: `Staff (${formatNumber(roster.staff.length)})` },
    { value: 'roster', title: 'Roster' },
  ] as const);
</script>

{#if roster.staff.length === 0}
  <StaffView {roster} />
{:else}
  <div class="bar row">
    <Choices label="Show" choices={views} bind:value={roster.view} />
    <StaffingRule {roster} />
    <div class="row">
      {#if roster.isMaking}
        <div class="progress"><Meter label="Making the roster" /></div>
      {:else if roster.hasRoster}
        <Button title="Shares out all duties again, except the pinned ones" onclick={() => roster.make(true)}>
          Make afresh
        </Button>
      {/if}
      <Button
        variant={roster.missing + roster.faults.length > 0 ? 'primary' : 'secondary'}
        title={roster.hasRoster ? 'Keeps the duties that still hold, and fills the rest' : undefined}
        disabled={roster.posts.length === 0 && !roster.hasRoster}
        onclick={() => (roster.isMaking ? roster.stop() : roster.make(false))}
      >
        {roster.isMaking ? 'Stop' : roster.hasRoster ? 'Update roster' : 'Make roster'}
      </Button>
    </div>
  </div>
  {#if roster.view === 'staff'}<StaffView {roster} />{:else}<RosterView {roster} />{/if}
{/if}

{#if roster.form}<InvigilatorDialog row={roster.form.row} onclose={() => (roster.form = null)} />{/if}
{#if roster.post}<PostDialog {roster} post={roster.post} />{/if}

<style>
  .bar {
    gap: var(--space-4);
  }
  .progress {
    width: 96px;
  }
</style>
