<script lang="ts">
  import type { PlacedExam } from '../../core/timetable/placed-exams.ts';
  import DataTable from '../components/DataTable.svelte';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import { examColumns } from './columns.ts';

  let { rows }: { rows: readonly PlacedExam[] } = $props();
  const workspace = getWorkspace();
</script>

<DataTable
  label="exams"
  {rows}
  columns={examColumns(workspace.season.rooms.length > 0)}
  onopen={({ exam }) => workspace.show({ list: 'exam', exam: exam.code })}
/>
