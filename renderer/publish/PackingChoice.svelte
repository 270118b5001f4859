<script lang="ts">
  import Choices from '../components/Choices.svelte';
  import { getWorkspace } from '../workspace-state.svelte.ts';

  const PACKINGS = [
    { value: 'folder', title: 'In a folder' },
    { value: 'zip', title: 'In a zip' },
  ] as const;

  const { publish } = getWorkspace();
</script>

<Choices label="How the files are saved" choices={PACKINGS} bind:value={publish.packing} />
