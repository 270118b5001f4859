<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import { getApp } from '../app-state.svelte.ts';
  import Button from '../components/Button.svelte';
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
    invigilators: 'Who is on duty in each room.',
  };

  const app = getApp();
  const workspace = getWorkspace();
  const { examDay } = workspace;
</script>

<Screen title="Exam day" subtitle={HELP[examDay.tab]}>
  {#snippet actions()}
    {#if workspace.scheduled}
      <Button variant={workspace.sound ? 'primary' : 'secondary'} onclick={() => (app.screen = 'publish')}>
        Next: Publish <ArrowRight size={16} aria-hidden="true" />
      </Button>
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
