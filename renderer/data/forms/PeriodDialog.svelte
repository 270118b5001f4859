<script lang="ts">
  import { untrack } from 'svelte';
  import type { Period } from '../../../core/season/model.ts';
  import { request } from '../../bridge.ts';
  import Field from '../../components/Field.svelte';
  import FormDialog from '../../components/FormDialog.svelte';
  import MinutesInput from '../../components/MinutesInput.svelte';
  import NameInput from '../../components/NameInput.svelte';
  import { trimmed } from './trimmed.ts';

  let { period, onclose }: { period?: Period; onclose: () => void } = $props();

  const draft = $state({ ...untrack(() => period ?? { name: '', date: '', start: '09:00', minutes: 180 }) });
  const onsave = (): Promise<void> =>
    request('edit', { type: 'period', row: trimmed(draft), replaces: period?.name });
</script>

<FormDialog title={period ? 'Edit period' : 'Add a period'} {onsave} {onclose}>
  <div class="columns">
    <Field label="Period"><NameInput bind:value={draft.name} /></Field>
    <Field label="Date"><input type="date" required max="9999-12-31" bind:value={draft.date} /></Field>
  </div>
  <div class="columns">
    <Field label="Start"><input type="time" required bind:value={draft.start} /></Field>
    <Field label="Length in minutes" hint="No longer exam can be sat in it.">
      <MinutesInput required bind:value={draft.minutes} />
    </Field>
  </div>
</FormDialog>
