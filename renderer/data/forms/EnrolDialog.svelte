<script lang="ts">
  import { request } from '../../bridge.ts';
  import FormDialog from '../../components/FormDialog.svelte';
  import MultiPicker from '../../components/MultiPicker.svelte';
  import { getWorkspace } from '../../workspace-state.svelte.ts';

  let { onclose }: { onclose: () => void } = $props();

  const { data } = getWorkspace();
  let students = $state.raw<string[]>([]);
  let exams = $state.raw<string[]>([]);
  const rows = $derived(students.flatMap((student) => exams.map((exam) => ({ student, exam }))));
</script>

<FormDialog
  title="Add enrolments"
  subtitle="Each of these students will sit each of these exams."
  action="Enrol"
  disabled={rows.length === 0}
  onsave={() => request('edit', { type: 'enrol', rows })}
  {onclose}
>
  <MultiPicker label="Students" options={data.studentOptions} bind:values={students} />
  <MultiPicker label="Exams" options={data.examOptions} bind:values={exams} />
</FormDialog>
