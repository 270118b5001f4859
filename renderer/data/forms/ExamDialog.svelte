<script lang="ts">
  import { untrack } from 'svelte';
  import type { Exam } from '../../../core/season/model.ts';
  import { request } from '../../bridge.ts';
  import Field from '../../components/Field.svelte';
  import FormDialog from '../../components/FormDialog.svelte';
  import MinutesInput from '../../components/MinutesInput.svelte';
  import NameInput from '../../components/NameInput.svelte';
  import { getWorkspace } from '../../workspace-state.svelte.ts';
  import { trimmed } from './trimmed.ts';

  let { exam, onclose }: { exam?: Exam; onclose: () => void } = $props();

  const { data } = getWorkspace();
  const blank: Exam = { code: '', title: '', minutes: null, department: '' };
  const draft = $state({ ...untrack(() => exam ?? blank) });

  async function onsave(): Promise<void> {
    const row = trimmed(draft);
    await request('edit', { type: 'exam', row, replaces: exam?.code });
    data.examCode = row.code;
  }
</script>

<FormDialog title={exam ? 'Edit exam' : 'Add an exam'} {onsave} {onclose}>
  <div class="columns">
    <Field label="Exam code"><NameInput bind:value={draft.code} /></Field>
    <Field label="Length in minutes">
      <MinutesInput placeholder="{data.settings.defaultMinutes} (default)" bind:value={draft.minutes} />
    </Field>
  </div>
  <Field label="Title"><input bind:value={draft.title} /></Field>
  <Field label="Department"><input bind:value={draft.department} /></Field>
</FormDialog>
