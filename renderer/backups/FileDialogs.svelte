<script lang="ts">
  import { onMount } from 'svelte';
  import { getApp } from '../app-state.svelte.ts';
  import BackupsDialog from './BackupsDialog.svelte';
  import CarryOverDialog from './CarryOverDialog.svelte';

  const app = getApp();
  const { files } = app;
  const onclose = (): void => void (files.dialog = null);
  onMount(() => files.connect());
</script>

{#key files.dialog}
  {#if files.dialog?.name === 'backups'}
    <BackupsDialog path={files.dialog.path} cause={files.dialog.cause} {onclose} />
  {:else if files.dialog && app.open}
    <CarryOverDialog season={app.open.season} {onclose} />
  {/if}
{/key}
