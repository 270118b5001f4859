<!-- How often the timetable breaks a rule. The number opens the list. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { isMust, type Rule } from '../../core/rules/rule.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import type { RulesState } from './rules-state.svelte.ts';
  import { pointsShort, timesInWords } from './wording.ts';

  let { rules, rule }: { rules: RulesState; rule: Rule } = $props();

  const workspace = getWorkspace();
  const count = $derived(rules.countedBreaks(rule));
  const isFault = $derived(rule.isOn && isMust(rule));
</script>

<div>
  {#if count}
    <button
      type="button"
      class="link row"
      class:isFault
      onclick={() => workspace.show(rules.breakList(rule))}
    >
      {#if isFault}<TriangleAlert size={14} aria-hidden="true" />{/if}
      {rule.kind === 'wishes' ? pointsShort(count) : `Broken ${timesInWords(count)}`}
    </button>
  {:else if count === 0}
    <span class="muted row"><Check size={14} color="var(--success)" aria-hidden="true" /> Never broken</span>
  {/if}
</div>

<style>
  .row {
    gap: var(--space-1);
    white-space: nowrap;
  }
  .isFault {
    color: var(--danger);
  }
</style>
