<script lang="ts">
  import Field from '../components/Field.svelte';
  import FormDialog from '../components/FormDialog.svelte';
  import NameInput from '../components/NameInput.svelte';
  import type { DraftsState } from './drafts-state.svelte.ts';

  let { name, drafts }: { name: string; drafts: DraftsState } = $props();

  // svelte-ignore state_referenced_locally
  let to = $state(name);
</script>

<FormDialog
  title="Rename “{name}”"
  action="Rename"
  onsave={() => drafts.rename(name, to.trim())}
  onclose={() => (drafts.renaming = null)}
>
  <Field label="Name"><NameInput bind:value={to} /></Field>
</FormDialog>
