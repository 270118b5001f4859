<!-- What a list of enrolments seldom says, for several exams at once. -->
<script lang="ts">
  import type { Exam } from '../../../core/season/model.ts';
  import { listed } from '../../../core/season/wording.ts';
  import { request } from '../../bridge.ts';
  import Field from '../../components/Field.svelte';
  import FormDialog from '../../components/FormDialog.svelte';
  import MinutesInput from '../../components/MinutesInput.svelte';
  import { counted } from '../../format.ts';

  let { exams, onclose }: { exams: readonly Exam[]; onclose: () => void } = $props();

  const codes = $derived(exams.map(({ code }) => code));
  let minutes = $state<number | null>(null);
  let department = $state('');
  const details = $derived({ minutes: minutes ?? undefined, department: department.trim() || undefined });
</script>

<FormDialog
  title="Edit {counted(exams.length, 'exam')}"
  subtitle={listed(codes)}
  disabled={details.minutes === undefined && details.department === undefined}
  onsave={() => request('edit', { type: 'examDetails', codes, details })}
  {onclose}
>
  <div class="columns">
    <Field label="Length in minutes"><MinutesInput placeholder="Unchanged" bind:value={minutes} /></Field>
    <Field label="Department"><input placeholder="Unchanged" bind:value={department} /></Field>
  </div>
</FormDialog>
