<script lang="ts">
  import { untrack } from 'svelte';
  import { type Meeting, MOST_MEETINGS } from '../../../core/orals/model.ts';
  import { request } from '../../bridge.ts';
  import Field from '../../components/Field.svelte';
  import FormDialog from '../../components/FormDialog.svelte';
  import { trimmed } from '../../data/forms/trimmed.ts';
  import { getWorkspace } from '../../workspace-state.svelte.ts';
  import { addingPair } from './edits.ts';

  let { row, onclose }: { row?: Meeting; onclose: () => void } = $props();

  const { orals } = getWorkspace();
  const id = $props.id();
  const draft = $state({ ...untrack(() => row ?? { group: '', examiner: '', count: 1 }) });
  const sides = $derived([
    { side: 'group', label: 'Group', known: orals.groups },
    { side: 'examiner', label: 'Examiner', known: orals.examiners },
  ] as const);

  const onsave = (): Promise<void> =>
    request(
      'edit',
      row ? { type: 'meetings', rows: [{ ...draft }] } : addingPair(orals.meetings, trimmed(draft)),
    );
</script>

<FormDialog
  title={row ? `${row.group} with ${row.examiner}` : 'Add meetings'}
  subtitle={row ? undefined : 'A new name adds a group or an examiner.'}
  {onsave}
  {onclose}
>
  {#if !row}
    {#each sides as { side, label, known } (side)}
      <Field {label}><input required pattern=".*\S.*" list="{id}-{side}" bind:value={draft[side]} /></Field>
      <datalist id="{id}-{side}">
        {#each known as { name } (name)}<option value={name}></option>{/each}
      </datalist>
    {/each}
  {/if}
  <Field label="How many meetings">
    <input type="number" required min="0" max={MOST_MEETINGS} bind:value={draft.count} />
  </Field>
</FormDialog>
