<script lang="ts">
  import Layers from '@lucide/svelte/icons/layers';
  import { request } from '../bridge.ts';
  import Button from '../components/Button.svelte';
  import Field from '../components/Field.svelte';
  import FormDialog from '../components/FormDialog.svelte';
  import NameInput from '../components/NameInput.svelte';

  let isOpen = $state(false);
  let name = $state('');
</script>

<Button icon={Layers} onclick={() => (isOpen = true)}>Drafts</Button>
{#if isOpen}
  <FormDialog
    title="Keep a draft"
    onsave={() => request('edit', { type: 'keepDraft', name })}
    onclose={() => (isOpen = false)}
  >
    <Field label="Name"><NameInput bind:value={name} /></Field>
  </FormDialog>
{/if}
