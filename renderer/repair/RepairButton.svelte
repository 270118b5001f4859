<script lang="ts">
  import Wrench from '@lucide/svelte/icons/wrench';
  import Button from '../components/Button.svelte';
  import { getWorkspace } from '../workspace-state.svelte.ts';

  const { repair, search } = getWorkspace();
</script>

<Button
  icon={Wrench}
  disabled={search.running}
  title="Finds the fewest changes that mend the timetable, and shows them first"
  onclick={() => repair.start()}
>
  Repair…
</Button>
