<script lang="ts">
  import { untrack } from 'svelte';
  import { makeStudent, type Student } from '../../../core/season/model.ts';
  import { request } from '../../bridge.ts';
  import Field from '../../components/Field.svelte';
  import FormDialog from '../../components/FormDialog.svelte';
  import NameInput from '../../components/NameInput.svelte';
  import { getWorkspace } from '../../workspace-state.svelte.ts';
  import { trimmed } from './trimmed.ts';

  let { student, onclose }: { student?: Student; onclose: () => void } = $props();

  const { data } = getWorkspace();
  const draft = $state({ ...untrack(() => student ?? makeStudent({ id: '' })) });
  const kinds = [...new Set([draft.roomKind, ...data.rooms.map(({ kind }) => kind)])].filter(Boolean).sort();

  async function onsave(): Promise<void> {
    const row = trimmed(draft);
    await request('edit', { type: 'student', row, replaces: student?.id });
    data.studentId = row.id;
  }
</script>

<FormDialog title={student ? 'Edit student' : 'Add a student'} {onsave} {onclose}>
  <Field label="Student ID"><NameInput bind:value={draft.id} /></Field>
  <Field label="Name"><input bind:value={draft.name} /></Field>
  <Field label="Programme"><input bind:value={draft.programme} /></Field>
  <div class="columns">
    <Field label="Extra time %">
      <input type="number" required min="0" max="400" step="any" bind:value={draft.extraTimePercent} />
    </Field>
    <Field label="Rest breaks, minutes an hour">
      <input type="number" required min="0" max="60" bind:value={draft.restMinutes} />
    </Field>
  </div>
  <Field
    label="Room kind"
    hint={kinds.length === 0 ? 'First give a room a kind, such as “quiet”, under Rooms.' : undefined}
  >
    <select bind:value={draft.roomKind}>
      <option value="">An ordinary room</option>
      {#each kinds as kind (kind)}<option value={kind}>{kind}</option>{/each}
    </select>
  </Field>
  <label class="row">
    <input type="checkbox" bind:checked={draft.isAlone} /> Room alone, with no other student
  </label>
</FormDialog>
