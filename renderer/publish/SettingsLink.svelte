<!-- Leads to the season's title, institution and time zone. -->
<script lang="ts">
  import { getApp } from '../app-state.svelte.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';

  let { label }: { label: string } = $props();

  const app = getApp();
  const { data } = getWorkspace();

  function onclick(): void {
    data.tab = 'settings';
    app.screen = 'data';
  }
</script>

<button type="button" class="link" aria-label={label} {onclick}>Change</button>
