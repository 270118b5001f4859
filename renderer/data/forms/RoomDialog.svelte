<script lang="ts">
  import { untrack } from 'svelte';
  import type { Room } from '../../../core/season/model.ts';
  import { request } from '../../bridge.ts';
  import Field from '../../components/Field.svelte';
  import FormDialog from '../../components/FormDialog.svelte';
  import NameInput from '../../components/NameInput.svelte';
  import { trimmed } from './trimmed.ts';

  let { room, onclose }: { room?: Room; onclose: () => void } = $props();

  const draft = $state({ ...untrack(() => room ?? { name: '', seats: 100, kind: '' }) });
  const onsave = (): Promise<void> =>
    request('edit', { type: 'room', row: trimmed(draft), replaces: room?.name });
</script>

<FormDialog title={room ? 'Edit room' : 'Add a room'} {onsave} {onclose}>
  <div class="columns">
    <Field label="Room"><NameInput bind:value={draft.name} /></Field>
    <Field label="Seats">
      <input type="number" required min="0" max="1000000" bind:value={draft.seats} />
    </Field>
  </div>
  <Field
    label="Kind"
    hint="Leave it empty for an ordinary room. A room with a kind, such as “computer”, is kept for students who need that kind and exams that name the room."
  >
    <input bind:value={draft.kind} />
  </Field>
</FormDialog>
