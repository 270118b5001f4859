<!-- Says why the orals keep the season from being published, if they do. -->
<script lang="ts">
  import { getApp } from '../app-state.svelte.ts';
  import Notice from '../components/Notice.svelte';
  import { counted } from '../format.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';

  const app = getApp();
  const workspace = getWorkspace();
  const problems = $derived(workspace.orals.faults);
</script>

{#if problems.length > 0}
  <Notice tone="warning">
    The orals have {counted(problems.length, 'problem')}. {problems[0].message}
    {#snippet actions()}
      <button type="button" class="link" onclick={() => (app.screen = 'orals')}>Go to Orals</button>
    {/snippet}
  </Notice>
{/if}
