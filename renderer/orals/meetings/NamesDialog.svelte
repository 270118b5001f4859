<script lang="ts">
  import { request } from '../../bridge.ts';
  import Field from '../../components/Field.svelte';
  import FormDialog from '../../components/FormDialog.svelte';
  import { getWorkspace } from '../../workspace-state.svelte.ts';
  import { addingNames } from './edits.ts';

  let { onclose }: { onclose: () => void } = $props();

  const { orals } = getWorkspace();
  let groups = $state('');
  let examiners = $state('');

  async function onsave(): Promise<void> {
    await request('edit', addingNames(orals.meetings, groups, examiners));
    orals.tab = 'meetings';
    orals.meetingsAs = 'matrix';
  }
</script>

<FormDialog
  title="Add groups and examiners"
  subtitle="One name to a line."
  size="medium"
  action="Add"
  disabled={(groups + examiners).trim() === ''}
  {onsave}
  {onclose}
>
  <div class="columns">
    <Field label="Groups" hint="Groups, classes, or single candidates by their student ID.">
      <textarea rows="10" bind:value={groups}></textarea>
    </Field>
    <Field label="Examiners" hint="Examiners, panels or teachers.">
      <textarea rows="10" bind:value={examiners}></textarea>
    </Field>
  </div>
</FormDialog>
