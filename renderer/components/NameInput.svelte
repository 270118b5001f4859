<!-- The name that other rows know a row by, which may not be blank. -->
<script lang="ts">
  let { value = $bindable() }: { value: string } = $props();
</script>

<input required pattern=".*\S.*" title="It cannot be blank." bind:value />
