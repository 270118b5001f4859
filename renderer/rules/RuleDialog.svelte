<script lang="ts">
  import { untrack } from 'svelte';
  import { RULE_KINDS, type Rule } from '../../core/rules/rule.ts';
  import { request } from '../bridge.ts';
  import FormDialog from '../components/FormDialog.svelte';
  import MultiPicker from '../components/MultiPicker.svelte';
  import { periodOptions, roomOptions } from '../options.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import { RULE_WORDS, RuleForm } from './rule-form.svelte.ts';

  let { rule, onclose }: { rule: Partial<Rule>; onclose: () => void } = $props();

  const { data } = getWorkspace();
  const form = new RuleForm(untrack(() => rule));
</script>

<FormDialog
  title={rule.id ? 'Change rule' : 'Add a rule'}
  size="medium"
  disabled={form.missing !== ''}
  onsave={() => request('edit', form.edit)}
  {onclose}
>
  <div class="layout">
    <div role="radiogroup" aria-label="Kind of rule">
      {#each RULE_KINDS as kind (kind)}
        <label>
          <input type="radio" name="kind" value={kind} bind:group={form.kind} />
          <strong>{RULE_WORDS[kind].title}</strong>
          <span class="muted small">{RULE_WORDS[kind].meaning}</span>
        </label>
      {/each}
    </div>
    <div class="stack">
      {#if form.takes('exams')}
        {@const numbered = form.kind === 'in order'}
        <MultiPicker
          label={numbered ? 'Exams, earliest first' : 'Exams'}
          options={data.examOptions}
          {numbered}
          bind:values={form.exams}
        />
      {/if}
      {#if form.takes('rooms')}
        <MultiPicker label="Rooms" options={roomOptions(data.rooms)} bind:values={form.rooms} />
      {/if}
      {#if form.takes('periods')}
        <MultiPicker label="Periods" options={periodOptions(data.periods)} bind:values={form.periods} />
      {/if}
      <p class="sentence" class:muted={form.missing} role="status">
        {form.missing ? `Choose at least ${form.missing}.` : form.sentence}
      </p>
    </div>
  </div>
</FormDialog>

<style>
  .layout {
    display: grid;
    grid-template-columns: 284px minmax(0, 1fr);
    gap: var(--space-5);
  }
  label {
    display: grid;
    grid-template-columns: auto 1fr;
    align-items: center;
    column-gap: var(--space-2);
    padding: var(--space-2);
    border-radius: var(--radius);
    cursor: pointer;
  }
  label:hover {
    background: var(--surface-hover);
  }
  label:has(:checked) {
    background: var(--accent-soft);
  }
  label span {
    grid-column: 2;
  }
  strong {
    font-weight: 550;
  }
  .sentence {
    margin-top: auto;
    padding: var(--space-3);
    border-radius: var(--radius);
    background: var(--canvas);
    overflow-wrap: anywhere;
  }
</style>
