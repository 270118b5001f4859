<script lang="ts">
  import Wrench from '@lucide/svelte/icons/wrench';
  import Button from '../components/Button.svelte';
  import { getWorkspace } from '../workspace-state.svelte.ts';

  let { isMain }: { isMain: boolean } = $props();

  const { repair, search } = getWorkspace();
</script>

<Button
  variant={isMain ? 'primary' : 'secondary'}
  icon={Wrench}
  disabled={search.running}
  title="Finds the fewest changes that mend the timetable, and shows them first"
  onclick={() => repair.start()}
>
  Repair…
</Button>
