<script lang="ts">
  import { untrack } from 'svelte';
  import { isMust } from '../../core/rules/rule.ts';
  import { strengthInWords } from '../../core/rules/sentences.ts';
  import { RULE_SHAPES } from '../../core/rules/shapes.ts';
  import { request } from '../bridge.ts';
  import Choices from '../components/Choices.svelte';
  import Field from '../components/Field.svelte';
  import FormDialog from '../components/FormDialog.svelte';
  import Notice from '../components/Notice.svelte';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import { CATALOGUE, STRENGTH_CHOICES } from './catalogue.ts';
  import type { RuleForm } from './rule-form.svelte.ts';
  import RuleFields from './RuleFields.svelte';
  import type { RulesState } from './rules-state.svelte.ts';
  import { timesInWords } from './wording.ts';

  let { rules, form: given }: { rules: RulesState; form: RuleForm } = $props();

  const workspace = getWorkspace();
  const form = untrack(() => given);
  const { title, example, help } = CATALOGUE[form.kind];

  async function onsave(): Promise<void> {
    const { rule, edit } = form;
    await request('edit', edit);
    rules.reveal(rule);
  }
</script>

<FormDialog
  {title}
  subtitle={help ?? `For example: ${example}.`}
  size="large"
  disabled={!form.canSave}
  {onsave}
  onclose={() => (rules.dialog = null)}
>
  <div class="layout">
    <div class="fields stack"><RuleFields {rules} {form} /></div>
    <div class="stack">
      <div class="preview stack" role="status">
        {#if form.missing}
          <p class="sentence muted">Still needed: {form.missing}.</p>
        {:else}
          <p class="sentence">{rules.sentence(form.rule, form.fixedPeriod)}</p>
        {/if}
        {#if form.breaks === 0}
          <p class="muted">The current timetable never breaks this.</p>
        {:else if form.breaks}
          <p>
            The current timetable breaks this
            <button type="button" class="link" onclick={() => workspace.show(rules.breakList(form.rule))}>
              {timesInWords(form.breaks)}
            </button>.
          </p>
        {/if}
      </div>
      {#if form.twin}
        <Notice tone={form.original ? 'warning' : 'info'}>
          The season already has this rule ({strengthInWords(form.twin).toLowerCase()}{form.twin.isOn
            ? ''
            : ', switched off'}).
          {form.original ? 'Change that one instead.' : 'Saving changes that one.'}
        </Notice>
      {/if}
      {#if !RULE_SHAPES[form.kind].isFact}
        <div class="strength">
          <Choices label="Strength" choices={STRENGTH_CHOICES} bind:value={form.fields.strength} />
          <p class="muted small">
            {isMust(form.fields)
              ? 'The search never breaks a must, even if an exam then has no place.'
              : 'The search weighs a preference against the others, and may break it.'}
          </p>
        </div>
      {/if}
      <Field label="Note">
        <input placeholder="Why, or who asked for it" bind:value={form.fields.note} />
      </Field>
      {#if !form.original}
        <button type="button" class="link back" onclick={() => (rules.dialog = 'gallery')}>
          Choose another kind of rule
        </button>
      {/if}
    </div>
  </div>
</FormDialog>

<style>
  .layout {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 392px;
    gap: var(--space-5);
    min-height: 320px;
    flex: none;
  }
  .fields {
    gap: var(--space-4);
  }
  .preview {
    min-height: 112px;
    padding: var(--space-4);
    border-radius: var(--radius-large);
    background: var(--surface-sunken);
  }
  .sentence {
    font-size: var(--text-large);
    font-weight: 500;
    overflow-wrap: anywhere;
  }
  .preview .link {
    text-decoration: underline;
  }
  .strength p {
    margin-top: var(--space-1);
  }
  .back {
    align-self: start;
    margin-top: auto;
  }
</style>
