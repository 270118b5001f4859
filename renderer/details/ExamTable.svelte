<script lang="ts">
  import type { PlacedExam } from '../../core/timetable/placed-exams.ts';
  import DataTable from '../components/DataTable.svelte';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import { examColumns } from './columns.ts';

  interface Props {
    rows: readonly PlacedExam[];
    /** By default an exam opens the list of its candidates. */
    onopen?: (exam: string) => void;
  }

  const workspace = getWorkspace();
  let { rows, onopen = (exam) => workspace.show({ list: 'exam', exam }) }: Props = $props();
</script>

<DataTable
  label="exams"
  {rows}
  columns={examColumns(workspace.season.rooms.length > 0)}
  onopen={({ exam }) => onopen(exam.code)}
/>
