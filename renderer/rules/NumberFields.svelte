<!-- A rule's numbers, as gaps in a phrase. -->
<script lang="ts">
  import type { RuleKind, RuleNumber } from '../../core/rules/rule.ts';
  import { RULE_SHAPES } from '../../core/rules/shapes.ts';
  import type { RuleForm } from './rule-form.svelte.ts';

  type Gap = [before: string, field: RuleNumber, after: string];

  const GAPS: Partial<Record<RuleKind, Gap[]>> = {
    'days apart': [['At least', 'days', 'days apart']],
    'large exams early': [
      ['Exams of', 'count', 'candidates or more,'],
      ['in the first', 'days', 'days'],
    ],
    'exams per period': [['At most', 'count', 'exams in a period']],
    'candidates per period': [['At most', 'count', 'candidates in a period']],
    'not evening then morning': [['The evening begins at', 'hours', 'on the 24-hour clock']],
    'exams in hours': [
      ['At most', 'count', 'exams'],
      ['in', 'hours', 'hours'],
    ],
    'exams in days': [
      ['At most', 'count', 'exams'],
      ['in', 'days', 'days'],
    ],
    'accepted clash': [['A supervised break of', 'minutes', 'minutes']],
  };

  let { form }: { form: RuleForm } = $props();
  const { kind, fields } = $derived(form);
</script>

<div class="row">
  {#each GAPS[kind] ?? [] as [before, field, after] (field)}
    {@const shape = RULE_SHAPES[kind].numbers?.[field]}
    <label class="row">
      {before}
      <input type="number" required min={shape?.least} max={shape?.most} bind:value={fields[field]} />
      {after}
    </label>
  {/each}
</div>

<style>
  div {
    flex-wrap: wrap;
    font-weight: 500;
  }
  input {
    width: 76px;
  }
</style>
