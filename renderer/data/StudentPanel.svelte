<script lang="ts">
  import type { Student } from '../../core/season/model.ts';
  import { describeStudent } from '../describe.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import EnrolmentPanel from './EnrolmentPanel.svelte';

  let { student }: { student: Student } = $props();
  const { data } = getWorkspace();
</script>

<EnrolmentPanel
  title={student.name || student.id}
  subtitle={describeStudent(student)}
  listing="exam"
  enrolments={data.enrolmentsByStudent.get(student.id) ?? []}
  options={data.examOptions}
  enrolmentWith={(exam) => ({ student: student.id, exam })}
  onedit={() => (data.dialog = { form: 'student', row: student })}
  onclose={() => (data.studentId = undefined)}
/>
