<script lang="ts">
  import { request } from '../bridge.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import BuildingDialog from './forms/BuildingDialog.svelte';
  import EnrolDialog from './forms/EnrolDialog.svelte';
  import ExamDetailsDialog from './forms/ExamDetailsDialog.svelte';
  import ExamDialog from './forms/ExamDialog.svelte';
  import ExamPeriodsDialog from './forms/ExamPeriodsDialog.svelte';
  import PeriodDialog from './forms/PeriodDialog.svelte';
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
{:else if dialog?.form === 'exam details'}
  <ExamDetailsDialog exams={dialog.rows} {onclose} />
{:else if dialog?.form === 'room'}
  <RoomDialog room={dialog.row} {onclose} />
{:else if dialog?.form === 'building'}
  <BuildingDialog rooms={dialog.rows} {onclose} />
{:else if dialog?.form === 'period'}
  <PeriodDialog
    period={dialog.row}
    usualMinutes={180}
    lengthHint="No longer exam can be sat in it."
    onsave={(row) => request('edit', { type: 'period', row, replaces: dialog.row?.name })}
    {onclose}
  />
{:else if dialog?.form === 'enrol'}
  <EnrolDialog {onclose} />
{:else if dialog?.form === 'room list'}
  <RoomListDialog {onclose} />
{:else if dialog?.form === 'period pattern'}
  <ExamPeriodsDialog {onclose} />
{/if}
