<!-- Explanations, which wrap where a table's cell would cut them short. -->
<script lang="ts">
  import { VList } from 'virtua/svelte';
  import SearchBox from '../components/SearchBox.svelte';
  import { searcher } from '../components/table-rows.ts';
  import type { Sentence } from './detail.ts';

  interface Props {
    label: string;
    rows: readonly Sentence[];
  }

  let { label, rows }: Props = $props();

  let query = $state('');
  const search = $derived(
    searcher(rows, ({ subject, about = '', lead = '', text }) => `${subject} ${about} ${lead} ${text}`),
  );
  const shown = $derived(query ? search(query) : rows);
</script>

<div class="row">
  <SearchBox label="Search {label}" bind:value={query} />
  {#if query && shown.length === 0}<span class="muted" role="status">No {label} match “{query}”.</span>{/if}
</div>
<div class="list card fill">
  <VList data={shown} role="list" aria-label={label} tabindex={0}>
    {#snippet children({ subject, about, lead, text })}
      <div class="entry" role="listitem">
        <div>
          <p class="subject truncate" title={subject}>{subject}</p>
          {#if about}<p class="muted small truncate" title={about}>{about}</p>{/if}
        </div>
        <p>
          {#if lead}<strong>{lead}</strong>{/if}
          {text}
        </p>
      </div>
    {/snippet}
  </VList>
</div>

<style>
  .list {
    overflow: hidden;
  }
  .list :global(:focus-visible) {
    outline-offset: -2px;
  }
  .entry {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(0, 2.5fr);
    gap: var(--space-4);
    padding: var(--space-2) var(--space-3);
    border-bottom: 1px solid var(--border);
    overflow-wrap: anywhere;
  }
  .subject,
  strong {
    font-weight: 550;
  }
</style>
