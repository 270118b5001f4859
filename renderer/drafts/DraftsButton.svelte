<script lang="ts">
  import Layers from '@lucide/svelte/icons/layers';
  import Button from '../components/Button.svelte';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import DraftsDialog from './DraftsDialog.svelte';

  const workspace = getWorkspace();
  const count = $derived(workspace.season.drafts.length);
  let isOpen = $state(false);
</script>

{#if workspace.scheduled || count > 0}
  <Button icon={Layers} onclick={() => (isOpen = true)}>Drafts{count > 0 ? ` (${count})` : ''}</Button>
{/if}
{#if isOpen}<DraftsDialog onclose={() => (isOpen = false)} />{/if}
