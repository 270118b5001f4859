<!-- The first step in adding a rule: finding the kind by an example of it. -->
<script lang="ts">
  import type { RuleKind } from '../../core/rules/rule.ts';
  import Dialog from '../components/Dialog.svelte';
  import SearchBox from '../components/SearchBox.svelte';
  import { CATALOGUE, findKinds } from './catalogue.ts';

  let { onchoose, onclose }: { onchoose: (kind: RuleKind) => void; onclose: () => void } = $props();

  let query = $state('');
  const groups = $derived(findKinds(query));

  function chooseOnlyMatch(): void {
    const kinds = groups.flatMap(({ kinds }) => kinds);
    if (kinds.length === 1) onchoose(kinds[0]);
  }
</script>

<Dialog title="Add a rule" size="large" tall {onclose}>
  <div class="row">
    <SearchBox label="Search kinds of rule" bind:value={query} onenter={chooseOnlyMatch} />
    <p class="muted" role="status">
      {groups.length > 0
        ? 'Choose the example that is most like what you need.'
        : `No kind of rule matches “${query}”. Try one word, such as “room” or “day”.`}
    </p>
  </div>
  <div class="groups">
    {#each groups as { heading, kinds } (heading)}
      <section>
        <h3>{heading}</h3>
        {#each kinds as kind (kind)}
          <button type="button" onclick={() => onchoose(kind)}>
            <strong>{CATALOGUE[kind].title}</strong>
            <span class="muted small">{CATALOGUE[kind].example}</span>
          </button>
        {/each}
      </section>
    {/each}
  </div>
</Dialog>

<style>
  .groups {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: var(--space-2) var(--space-4);
  }
  h3 {
    margin-bottom: var(--space-1);
    padding: var(--space-1) var(--space-2);
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }
  button {
    display: grid;
    width: 100%;
    padding: 2px var(--space-2);
    border-radius: var(--radius);
    line-height: 1.3;
  }
  button:hover {
    background: var(--accent-soft);
  }
  strong {
    color: var(--accent);
    font-weight: 550;
  }
</style>
