<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up';
  import { getApp } from '../../app-state.svelte.ts';
  import Button from '../../components/Button.svelte';
  import { chooseFiles } from '../../shell/choose-files.ts';

  const app = getApp();
</script>

<Button icon={FileUp} onclick={() => chooseFiles((files) => app.receive(files))}>Import…</Button>
