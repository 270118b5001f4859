<!-- Says which remembered choices are in use, and asks first where the sheet may differ. -->
<script lang="ts">
  import type { Recalled } from '../../core/import/remember-recall.ts';
  import Button from '../components/Button.svelte';
  import Notice from '../components/Notice.svelte';
  import type { ImportState } from './import-state.svelte.ts';
  import { describeRecalled } from './labels.ts';

  let { importing, recalled }: { importing: ImportState; recalled: Recalled } = $props();

  const sheets = $derived(recalled.sheets.map((label) => importing.sheetNames.get(label) ?? label));
</script>

<Notice tone={recalled.doubt ? 'question' : 'success'}>
  {describeRecalled(recalled, sheets, importing.plan?.statuses ?? [])}
  {recalled.doubt}
  {#snippet actions()}
    {#if recalled.doubt}
      <Button onclick={() => importing.confirm(recalled)}>Yes, as before</Button>
      <Button onclick={() => importing.setAside(recalled)}>Not this time</Button>
    {/if}
    <button type="button" class="link" onclick={() => importing.forget(recalled)}>Forget</button>
  {/snippet}
</Notice>
