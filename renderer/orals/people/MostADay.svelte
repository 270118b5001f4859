<script lang="ts">
  import { MOST_MEETINGS } from '../../../core/orals/model.ts';
  import Field from '../../components/Field.svelte';

  let { value = $bindable() }: { value: number | null } = $props();
</script>

<Field label="Most a day">
  <input type="number" min="1" max={MOST_MEETINGS} placeholder="No limit" bind:value />
</Field>
