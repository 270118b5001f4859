<!-- How tidily the rooms are used. Each figure opens the list behind it. -->
<script lang="ts">
  import Figure from '../components/Figure.svelte';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import { roomLists } from './room-lists.ts';

  const workspace = getWorkspace();
</script>

<div class="columns">
  {#each roomLists(workspace.season) as { value, caption, detail }, index (index)}
    <Figure {value} {caption} onclick={() => workspace.show(detail)} />
  {/each}
</div>
