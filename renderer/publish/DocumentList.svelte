<!-- The season’s documents, by group. They are radio buttons, so the arrow keys go through them. -->
<script lang="ts">
  import Lock from '@lucide/svelte/icons/lock';
  import { groupBy } from '../../core/collections.ts';
  import { DOCUMENTS } from '../../core/documents/catalogue.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';

  const { publish } = getWorkspace();
  const name = $props.id();

  /** Another screen, or publishing, may choose a document that is far down the list. */
  const reveal = (label: Element): void => label.scrollIntoView({ block: 'nearest' });
</script>

<div class="list card" role="radiogroup" aria-label="Document">
  {#each groupBy(publish.offered, (kind) => DOCUMENTS[kind].group) as [group, kinds] (group)}
    <fieldset>
      <legend class="muted small">{group}</legend>
      {#each kinds as kind (kind)}
        {@const { title, isConfidential } = DOCUMENTS[kind]}
        <label class="row" {@attach kind === publish.document && reveal}>
          <input type="radio" {name} value={kind} bind:group={publish.document} />
          <span class="fill truncate">{title}</span>
          {#if isConfidential}<Lock size={14} color="var(--warning)" aria-hidden="true" />{/if}
        </label>
      {/each}
    </fieldset>
  {/each}
</div>

<style>
  .list {
    flex: none;
    width: 208px;
    padding: 0 var(--space-2) var(--space-2);
    overflow-y: auto;
  }
  legend {
    padding: var(--space-2) var(--space-2) 2px;
    font-weight: 600;
  }
  label {
    position: relative;
    scroll-margin-block: var(--space-6);
    padding: 3px var(--space-2);
    border-radius: var(--radius);
  }
  label:hover {
    background: var(--surface-hover);
  }
  label:has(:checked) {
    background: var(--accent-soft);
    color: var(--accent);
    font-weight: 600;
  }
  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    border-radius: inherit;
    appearance: none;
    cursor: pointer;
  }
</style>
