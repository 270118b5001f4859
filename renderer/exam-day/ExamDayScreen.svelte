<script lang="ts">
  import { getApp } from '../app-state.svelte.ts';
  import NextButton from '../components/NextButton.svelte';
  import Screen from '../components/Screen.svelte';
  import Tabs from '../components/Tabs.svelte';
  import InvigilatorsTab from '../invigilators/InvigilatorsTab.svelte';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import SeatsTab from './SeatsTab.svelte';

  const TABS = [
    { id: 'seats', title: 'Seats' },
    { id: 'invigilators', title: 'Invigilators' },
  ] as const;
  const HELP = {
    seats: 'Who sits where. Choose a student, and then another seat, to move or swap them.',
    invigilators: 'Who is on duty in each room. Open a room in the roster to change its staff.',
  };

  const app = getApp();
  const workspace = getWorkspace();
  const { examDay } = workspace;
</script>

<Screen title="Exam day" subtitle={HELP[examDay.tab]}>
  {#snippet actions()}
    {#if workspace.scheduled}
      <NextButton step="Publish" isDue={workspace.sound} onclick={() => (app.screen = 'publish')} />
    {/if}
  {/snippet}
  <Tabs label="Exam day" tabs={TABS} bind:selected={examDay.tab}>
    {#if examDay.tab === 'invigilators'}
      <InvigilatorsTab />
    {:else}
      <SeatsTab />
    {/if}
  </Tabs>
</Screen>
