<!-- The open lists, each a dialog over the one that it was opened from. -->
<script lang="ts">
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import DetailDialog from './DetailDialog.svelte';

  const workspace = getWorkspace();
</script>

{#each workspace.details as detail (detail)}<DetailDialog {detail} />{/each}
