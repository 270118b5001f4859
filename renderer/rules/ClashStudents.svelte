<!-- Offers only the students who could have the clash. -->
<script lang="ts">
  import MultiPicker from '../components/MultiPicker.svelte';
  import { counted } from '../format.ts';
  import { studentOptions } from '../options.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import type { RuleForm } from './rule-form.svelte.ts';

  let { form }: { form: RuleForm } = $props();

  const { data } = getWorkspace();
  const { fields, sharedStudents: shared } = $derived(form);
  const options = $derived(studentOptions(shared.flatMap((id) => data.studentsById.get(id) ?? [])));
  const which = $derived(fields.exams.length === 2 ? 'both exams' : 'two or more of the exams');
</script>

<div>
  <MultiPicker
    label="Students"
    placeholder={fields.exams.length < 2 ? 'Choose the exams first' : `Search those who sit ${which}`}
    {options}
    bind:values={fields.students}
  />
  {#if fields.exams.length >= 2}
    <p class="muted">
      {shared.length === 0 ? 'No student sits' : counted(shared.length, 'student sits', 'students sit')}
      {which}.
      {#if shared.length > 0}
        <button type="button" class="link" onclick={() => (fields.students = [...shared])}>
          Choose them all
        </button>
      {/if}
    </p>
  {/if}
</div>

<style>
  p {
    margin-top: var(--space-2);
  }
</style>
