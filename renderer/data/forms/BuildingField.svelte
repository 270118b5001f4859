<!-- Suggests the buildings that rooms already have, so that one building is not spelled in two ways. -->
<script lang="ts">
  import Field from '../../components/Field.svelte';
  import { getWorkspace } from '../../workspace-state.svelte.ts';

  let { value = $bindable(), hint }: { value: string; hint: string } = $props();

  const { data } = getWorkspace();
  const id = $props.id();
</script>

<Field label="Building" {hint}><input list={id} bind:value /></Field>
<datalist {id}>
  {#each data.buildings as building (building)}<option value={building}></option>{/each}
</datalist>
