<!-- The lists that are open on one side of a comparison. -->
<script lang="ts">
  import Details from '../details/Details.svelte';
  import { setWorkspace } from '../workspace-state.svelte.ts';
  import type { Side } from './side.ts';

  let { side }: { side: Side } = $props();

  // svelte-ignore state_referenced_locally
  setWorkspace(side.workspace);
</script>

<Details />
