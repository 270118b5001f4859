<script lang="ts">
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import BuildingDialog from './forms/BuildingDialog.svelte';
  import EnrolDialog from './forms/EnrolDialog.svelte';
  import ExamDialog from './forms/ExamDialog.svelte';
  import PeriodDialog from './forms/PeriodDialog.svelte';
  import PeriodPatternDialog from './forms/PeriodPatternDialog.svelte';
  import RoomDialog from './forms/RoomDialog.svelte';
  import RoomListDialog from './forms/RoomListDialog.svelte';
  import StudentDialog from './forms/StudentDialog.svelte';

  const { data } = getWorkspace();
  const dialog = $derived(data.dialog);
  const onclose = (): null => (data.dialog = null);
</script>

{#if dialog?.form === 'student'}
  <StudentDialog student={dialog.row} {onclose} />
{:else if dialog?.form === 'exam'}
  <ExamDialog exam={dialog.row} {onclose} />
{:else if dialog?.form === 'room'}
  <RoomDialog room={dialog.row} {onclose} />
{:else if dialog?.form === 'building'}
  <BuildingDialog rooms={dialog.rows} {onclose} />
{:else if dialog?.form === 'period'}
  <PeriodDialog period={dialog.row} {onclose} />
{:else if dialog?.form === 'enrol'}
  <EnrolDialog {onclose} />
{:else if dialog?.form === 'room list'}
  <RoomListDialog {onclose} />
{:else if dialog?.form === 'period pattern'}
  <PeriodPatternDialog {onclose} />
{/if}
