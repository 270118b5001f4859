<script lang="ts">
  import SearchX from '@lucide/svelte/icons/search-x';
  import { untrack } from 'svelte';
  import { VList, type VListHandle } from 'virtua/svelte';
  import { ruleMeaning } from '../../core/rules/shapes.ts';
  import Button from '../components/Button.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import { formatNumber } from '../format.ts';
  import RuleRow from './RuleRow.svelte';
  import type { Entry, RulesState } from './rules-state.svelte.ts';

  let { rules }: { rules: RulesState } = $props();

  let list = $state<VListHandle>();

  function isSaved(entry: Entry): boolean {
    return rules.saved !== undefined && 'rule' in entry && ruleMeaning(entry.rule) === rules.saved;
  }

  $effect(() => {
    if (rules.saved === undefined) return;
    untrack(() => list?.scrollToIndex(rules.entries.findIndex(isSaved), { align: 'center' }));
  });
</script>

{#if rules.entries.length === 0}
  <EmptyState icon={SearchX} title="No such rules" text="No rule fits the search and the filter above.">
    <Button onclick={() => rules.showAll()}>Show all rules</Button>
  </EmptyState>
{:else}
  <div class="list card fill">
    <VList bind:this={list} data={rules.entries} getKey={({ key }) => key} role="list" aria-label="Rules">
      {#snippet children(entry)}
        {#if 'rule' in entry}
          <RuleRow {rules} rule={entry.rule} isMarked={isSaved(entry)} />
        {:else}
          <div class="heading row" role="listitem">
            <h2>{entry.heading}</h2>
            <span class="muted small">{formatNumber(entry.count)}</span>
          </div>
        {/if}
      {/snippet}
    </VList>
  </div>
{/if}

<style>
  .list {
    overflow: hidden;
  }
  .heading {
    padding: var(--space-1) var(--space-4);
    border-bottom: 1px solid var(--border);
    background: var(--surface-sunken);
  }
  h2 {
    font-size: var(--text-body);
  }
</style>
