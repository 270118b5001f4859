<script lang="ts">
  import { getApp } from '../app-state.svelte.ts';
  import { request } from '../bridge.ts';
  import FormDialog from '../components/FormDialog.svelte';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import PackingChoice from './PackingChoice.svelte';

  let { onclose }: { onclose: () => void } = $props();

  const app = getApp();
  const { publish } = getWorkspace();
  const { filePer } = $derived(publish.info);

  /** It does not wait, so that the dialog is out of the way of the progress and its Cancel. */
  async function onsave(): Promise<void> {
    const wanted = { request: publish.request, packing: publish.packing };
    void app.runTask('Saving the PDFs', () => request('savePdfEach', wanted));
  }
</script>

<FormDialog
  title="One PDF for each {filePer}"
  subtitle="Each file is named after the {filePer === 'student' ? 'student’s ID' : filePer}."
  action="Save…"
  {onsave}
  {onclose}
>
  <PackingChoice />
</FormDialog>
