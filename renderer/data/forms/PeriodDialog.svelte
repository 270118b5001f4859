<script lang="ts">
  import { untrack } from 'svelte';
  import type { Period } from '../../../core/season/model.ts';
  import Field from '../../components/Field.svelte';
  import FormDialog from '../../components/FormDialog.svelte';
  import MinutesInput from '../../components/MinutesInput.svelte';
  import NameInput from '../../components/NameInput.svelte';
  import { trimmed } from './trimmed.ts';

  interface Props {
    period?: Period;
    usualMinutes: number;
    lengthHint?: string;
    onsave: (row: Period) => Promise<void>;
    onclose: () => void;
  }

  let { period, usualMinutes, lengthHint, onsave, onclose }: Props = $props();

  const draft = $state({
    ...untrack(() => period ?? { name: '', date: '', start: '09:00', minutes: usualMinutes }),
  });
</script>

<FormDialog title={period ? 'Edit period' : 'Add a period'} onsave={() => onsave(trimmed(draft))} {onclose}>
  <div class="columns">
    <Field label="Period"><NameInput bind:value={draft.name} /></Field>
    <Field label="Date"><input type="date" required max="9999-12-31" bind:value={draft.date} /></Field>
  </div>
  <div class="columns">
    <Field label="Start"><input type="time" required bind:value={draft.start} /></Field>
    <Field label="Length in minutes" hint={lengthHint}>
      <MinutesInput required bind:value={draft.minutes} />
    </Field>
  </div>
</FormDialog>
