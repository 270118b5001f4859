<!-- Every version, the latest first. Each opens its changes. -->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Dialog from '../components/Dialog.svelte';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import { describeVersion } from './wording.ts';

  let { onopen, onclose }: { onopen: (number: number) => void; onclose: () => void } = $props();

  const workspace = getWorkspace();
</script>

<Dialog title="Versions" subtitle="Open one to see what it changed." size="medium" {onclose}>
  <ul class="stack">
    {#each workspace.season.versions.toReversed() as version (version.number)}
      <li>
        <button type="button" class="card row" onclick={() => onopen(version.number)}>
          <strong>Version {version.number}</strong>
          <span class="fill muted">{describeVersion(version)}</span>
          <ChevronRight size={16} color="var(--text-muted)" aria-hidden="true" />
        </button>
      </li>
    {/each}
  </ul>
</Dialog>

<style>
  ul {
    gap: var(--space-2);
    margin: 0;
    padding: 0;
    list-style: none;
  }
  button {
    gap: var(--space-3);
    width: 100%;
    padding: var(--space-3);
    overflow-wrap: anywhere;
  }
  button:hover {
    background: var(--surface-hover);
  }
  strong {
    font-weight: 600;
  }
</style>
