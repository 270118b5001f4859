<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { isStanding } from '../../core/rules/in-force.ts';
  import { isMust, type Rule, type Strength } from '../../core/rules/rule.ts';
  import { RULE_SHAPES } from '../../core/rules/shapes.ts';
  import { getApp } from '../app-state.svelte.ts';
  import { request } from '../bridge.ts';
  import Button from '../components/Button.svelte';
  import { facts } from '../format.ts';
  import BreakCount from './BreakCount.svelte';
  import { STRENGTH_CHOICES } from './catalogue.ts';
  import RuleSwitch from './RuleSwitch.svelte';
  import type { RulesState } from './rules-state.svelte.ts';

  let { rules, rule, isMarked }: { rules: RulesState; rule: Rule; isMarked: boolean } = $props();

  const app = getApp();
  const sentence = $derived(rules.sentence(rule));
  const standing = $derived(
    `Built in · Every season ${rule.kind === 'wishes' ? 'with wishes ' : ''}has this rule`,
  );
  const gloss = $derived(facts(isStanding(rule) && standing, rules.gloss(rule)));

  function change(parts: Partial<Rule>): Promise<void> {
    return app.attempt(() => request('edit', { type: 'rule', row: { ...rule, ...parts } }));
  }

  async function changeStrength(select: HTMLSelectElement): Promise<void> {
    await change({ strength: select.value as Strength });
    // If the change was refused, the list must not go on showing it.
    select.value = rule.strength;
  }

  function remove(verb: string): Promise<void> {
    return app.change(rules.removal(rule), `${verb} the rule “${sentence}”`);
  }
</script>

<div class={['rule', { isMarked }]} role="listitem">
  <RuleSwitch label={sentence} isOn={rule.isOn} onchange={(isOn) => change({ isOn })} />
  {#if RULE_SHAPES[rule.kind].isFact}
    <span class="fact must">Must</span>
  {:else}
    <select
      class={{ must: isMust(rule) }}
      aria-label="Strength: {sentence}"
      value={rule.strength}
      onchange={({ currentTarget }) => changeStrength(currentTarget)}
    >
      {#each STRENGTH_CHOICES as { value, title } (value)}<option {value}>{title}</option>{/each}
    </select>
  {/if}
  <div>
    <p class="sentence" class:muted={!rule.isOn}>{sentence}</p>
    {#if rule.note}<p class="note small">{rule.note}</p>{/if}
    {#if gloss}<p class="muted small truncate">{gloss}</p>{/if}
  </div>
  <BreakCount {rules} {rule} />
  <div class="actions">
    <Button variant="quiet" icon={Pencil} label="Change: {sentence}" onclick={() => rules.open(rule)} />
    {#if !isStanding(rule)}
      <Button variant="quiet" icon={Trash} label="Remove: {sentence}" onclick={() => remove('Removed')} />
    {:else if rule.id >= 0}
      <Button variant="quiet" icon={RotateCcw} label="Reset: {sentence}" onclick={() => remove('Reset')} />
    {/if}
  </div>
</div>

<style>
  .rule {
    display: grid;
    grid-template-columns: 58px 136px minmax(0, 1fr) auto calc(2 * var(--control-height));
    align-items: center;
    gap: var(--space-3);
    padding: var(--space-2) var(--space-2) var(--space-2) var(--space-4);
    border-bottom: 1px solid var(--border);
    overflow-wrap: anywhere;
  }
  .isMarked {
    box-shadow: inset 3px 0 var(--accent);
    background: var(--accent-soft);
  }
  .rule select {
    border-color: var(--border);
  }
  .must {
    font-weight: 600;
  }
  option {
    font-weight: 400;
  }
  .fact {
    padding-left: calc(var(--space-3) + 1px);
  }
  .sentence {
    font-weight: 500;
  }
  .note {
    font-style: italic;
  }
  .actions {
    display: flex;
  }
</style>
