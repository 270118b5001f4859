<script lang="ts">
  import type { Exam } from '../../core/season/model.ts';
  import { examMinutes } from '../../core/season/time.ts';
  import { lengthInWords } from '../../core/season/wording.ts';
  import { facts } from '../format.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import EnrolmentPanel from './EnrolmentPanel.svelte';

  let { exam }: { exam: Exam } = $props();
  const { data } = getWorkspace();
</script>

<EnrolmentPanel
  title={exam.code}
  subtitle={facts(exam.title, exam.department, lengthInWords(examMinutes(exam, data.settings)))}
  listing="student"
  enrolments={data.enrolmentsByExam.get(exam.code) ?? []}
  options={data.studentOptions}
  enrolmentWith={(student) => ({ student, exam: exam.code })}
  onedit={() => (data.dialog = { form: 'exam', row: exam })}
  onclose={() => (data.examCode = undefined)}
/>
