<script lang="ts">
  import { onDestroy, onMount } from 'svelte';
  import type { OpenSeason } from '../../core/protocol.ts';
  import { getApp } from '../app-state.svelte.ts';
  import TroubleBanner from '../backups/TroubleBanner.svelte';
  import DataDialogs from '../data/DataDialogs.svelte';
  import DataScreen from '../data/DataScreen.svelte';
  import Details from '../details/Details.svelte';
  import ExamDayScreen from '../exam-day/ExamDayScreen.svelte';
  import OralsScreen from '../orals/OralsScreen.svelte';
  import PublishScreen from '../publish/PublishScreen.svelte';
  import RepairDialog from '../repair/RepairDialog.svelte';
  import ReviewScreen from '../review/ReviewScreen.svelte';
  import RulesScreen from '../rules/RulesScreen.svelte';
  import ScheduleScreen from '../schedule/ScheduleScreen.svelte';
  import TimetableScreen from '../timetable/TimetableScreen.svelte';
  import { setWorkspace, WorkspaceState } from '../workspace-state.svelte.ts';
  import { checkInStages, isSlowToCheck } from './first-check.ts';
  import Rail from './Rail.svelte';

  let { open }: { open: OpenSeason } = $props();

  const app = getApp();
  const workspace = setWorkspace(new WorkspaceState(() => open.season));
  const { check, repair, orals } = workspace;
  if (isSlowToCheck(workspace.season)) {
    workspace.isChecking = true;
    onMount(() =>
      checkInStages(
        () => workspace.season,
        () => (workspace.isChecking = false),
      ),
    );
  }
  $effect(() => check.dropIfStale());
  onDestroy(() => check.stop());
  onDestroy(() => orals.maker.stop());

  const screens = {
    data: DataScreen,
    rules: RulesScreen,
    schedule: ScheduleScreen,
    timetable: TimetableScreen,
    review: ReviewScreen,
    examDay: ExamDayScreen,
    publish: PublishScreen,
    orals: OralsScreen,
  };
  const Screen = $derived(screens[app.screen]);
</script>

<div class="window">
  <TroubleBanner path={open.path} />
  <div class="workspace fill">
    <Rail {open} />
    <Screen />
  </div>
</div>
{#if repair.isOpen}<RepairDialog />{/if}
<DataDialogs />
<Details />

<style>
  .window {
    display: flex;
    flex-direction: column;
    height: 100vh;
  }
  .workspace {
    display: flex;
  }
</style>
