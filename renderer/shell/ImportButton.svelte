<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up';
  import { getApp } from '../app-state.svelte.ts';
  import Button from '../components/Button.svelte';
  import { chooseFiles } from './choose-files.ts';

  let { isDue = false }: { isDue?: boolean } = $props();

  const app = getApp();
</script>

<Button
  variant={isDue ? 'primary' : 'secondary'}
  icon={FileUp}
  onclick={() => chooseFiles((files) => app.receive(files))}
>
  Import…
</Button>
