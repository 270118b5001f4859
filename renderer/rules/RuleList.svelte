<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import Trash from '@lucide/svelte/icons/trash-2';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';
  import { VList } from 'virtua/svelte';
  import { RULE_KINDS, type Rule } from '../../core/rules/rule.ts';
  import { ruleSentence } from '../../core/rules/sentences.ts';
  import { inTimeOrder } from '../../core/season/time.ts';
  import { getApp } from '../app-state.svelte.ts';
  import Button from '../components/Button.svelte';
  import SearchBox from '../components/SearchBox.svelte';
  import { matcher, searchable } from '../components/table-rows.ts';
  import { counted, facts, formatPeriod } from '../format.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import { RULE_WORDS } from './rule-form.svelte.ts';

  let { actions, onedit }: { actions: Snippet; onedit: (rule: Rule) => void } = $props();

  const app = getApp();
  const workspace = getWorkspace();
  let query = $state('');

  const broken = $derived(new Set(workspace.faults.map(({ rule }) => rule)));
  const rules = $derived.by(() => {
    const matches = matcher(query);
    return workspace.season.rules
      .filter((rule) => matches(searchable(`${rule.kind} ${ruleSentence(rule, Infinity)}`)))
      .sort((a, b) => RULE_KINDS.indexOf(a.kind) - RULE_KINDS.indexOf(b.kind) || a.id - b.id);
  });

  /** What the codes in a sentence stand for. */
  function gloss({ exams, periods }: Rule): string {
    const { data } = workspace;
    const times = inTimeOrder(data.periods.filter(({ name }) => periods.includes(name))).map(formatPeriod);
    return facts(...exams.map((code) => data.examsByCode.get(code)?.title), ...times);
  }

  function remove(rule: Rule): Promise<void> {
    return app.remove({ type: 'removeRule', id: rule.id }, `Removed the rule “${ruleSentence(rule)}”`);
  }
</script>

<div class="row">
  <SearchBox label="Search rules" bind:value={query} />
  <span class="fill muted" role="status">{counted(rules.length, 'rule')}</span>
  {@render actions()}
</div>
<div class="list card fill">
  <VList data={rules} getKey={({ id }) => id} role="list" aria-label="Rules">
    {#snippet children(rule)}
      {@const sentence = ruleSentence(rule)}
      <div class="rule row" role="listitem">
        <span class="kind muted small">{RULE_WORDS[rule.kind].title}</span>
        <div class="fill">
          <p class="sentence">{sentence}</p>
          <p class="muted small truncate">{gloss(rule)}</p>
        </div>
        {#if broken.has(rule.id)}
          <button
            type="button"
            class="broken link row"
            onclick={() => workspace.show({ list: 'faults', rule: rule.id })}
          >
            <TriangleAlert size={14} aria-hidden="true" /> Broken by the timetable
          </button>
        {/if}
        <Button variant="quiet" icon={Pencil} label="Change: {sentence}" onclick={() => onedit(rule)} />
        <Button variant="quiet" icon={Trash} label="Remove: {sentence}" onclick={() => remove(rule)} />
      </div>
    {/snippet}
  </VList>
</div>

<style>
  .list {
    overflow: hidden;
  }
  .rule {
    padding: var(--space-2) var(--space-2) var(--space-2) var(--space-4);
    border-bottom: 1px solid var(--border);
  }
  .kind {
    flex: none;
    width: 136px;
    font-weight: 600;
  }
  .sentence {
    font-weight: 500;
    overflow-wrap: anywhere;
  }
  .broken {
    color: var(--warning);
  }
</style>
