<!-- What stands in the way of the import, and then what is only worth a look. -->
<script lang="ts">
  import { describeNotice } from '../../core/import/describe.ts';
  import type { Notice as PlanNotice } from '../../core/import/plan.ts';
  import Button from '../components/Button.svelte';
  import Notice from '../components/Notice.svelte';
  import type { ImportState } from './import-state.svelte.ts';
  import RecalledNotice from './RecalledNotice.svelte';

  let { importing, onfiles }: { importing: ImportState; onfiles: (files: File[]) => void } = $props();

  const MOST_BUTTONS = 3;
  const {
    questions = [],
    errors = [],
    warnings = [],
  } = $derived(importing.plan ?? { questions: [], errors: [], warnings: [] });
  const isBlocked = $derived(questions.length + errors.length > 0);
</script>

{#snippet text(notice: PlanNotice)}
  {describeNotice(notice)}
  {#if importing.canShow(notice) && (notice.row !== undefined || notice.sheet !== importing.sheet?.label)}
    <button type="button" class="link" onclick={() => importing.showNotice(notice)}>Show</button>
  {/if}
{/snippet}

{#if importing.failure !== null || isBlocked || warnings.length + importing.recalled.length > 0}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
  <section class="notices stack" class:capped={importing.sheet} aria-label="Points to check" tabindex="0">
    {#if importing.failure !== null}<Notice tone="danger">{importing.failure}</Notice>{/if}
    {#each importing.recalled as recalled (recalled.sheets[0])}<RecalledNotice
        {importing}
        {recalled}
      />{/each}
    {#each questions as question (question)}
      <Notice>
        {@render text(question)}
        {#snippet actions()}
          {#if question.answers.length > MOST_BUTTONS}
            <select
              aria-label="Answer"
              onchange={({ currentTarget }) =>
                importing.choose(question.answers[Number(currentTarget.value)].choices)}
            >
              <option selected disabled>Choose…</option>
              {#each question.answers as { label }, index (label)}<option value={index}>
                  {label}
                </option>{/each}
            </select>
          {:else}
            {#each question.answers as { label, choices } (label)}
              <Button onclick={() => importing.choose(choices)}>{label}</Button>
            {/each}
          {/if}
        {/snippet}
      </Notice>
    {/each}
    {#each errors as error (error)}
      {@const others = importing.filesWithout(error)}
      <Notice tone="danger">
        {@render text(error)}
        {#snippet actions()}
          {#if others}<Button onclick={() => onfiles(others)}>Leave this file out</Button>{/if}
        {/snippet}
      </Notice>
    {/each}
    {#if !isBlocked}
      {#each warnings as warning (warning)}<Notice tone="warning">{@render text(warning)}</Notice>{/each}
    {/if}
  </section>
{/if}

<style>
  .notices {
    flex: none;
    gap: var(--space-1);
  }
  .capped {
    max-height: 24vh;
    overflow: auto;
  }
</style>
