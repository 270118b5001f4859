<!-- What stands in the way of the import, and then what is only worth a look. -->
<script lang="ts">
  import { sum } from '../../core/collections.ts';
  import { describeNotice } from '../../core/import/describe.ts';
  import type { Answer, Notice as PlanNotice } from '../../core/import/plan.ts';
  import Button from '../components/Button.svelte';
  import Notice from '../components/Notice.svelte';
  import { formatNumber } from '../format.ts';
  import type { ImportState } from './import-state.svelte.ts';
  import RecalledNotice from './RecalledNotice.svelte';

  let { importing, onfiles }: { importing: ImportState; onfiles: (files: File[]) => void } = $props();

  const MOST_BUTTONS = 3;
  /** A file for each exam can bring thousands. */
  const AT_A_TIME = 50;
  let most = $state(AT_A_TIME);

  const { shown, doubts } = $derived(importing);
  const questions = $derived(importing.plan?.questions ?? []);
  const errors = $derived(importing.plan?.errors ?? []);
  const warnings = $derived(questions.length + errors.length > 0 ? [] : (importing.plan?.warnings ?? []));
  const inUse = $derived(importing.recalled.filter(({ doubt }) => !doubt));
  const lengths = $derived([doubts, questions, errors, warnings, inUse].map(({ length }) => length));
  const unlisted = $derived(sum(lengths.map((length) => Math.max(0, length - most))));
</script>

{#snippet text(notice: PlanNotice)}
  {describeNotice({ ...notice, sheet: importing.sheetNames.get(notice.sheet ?? '') ?? notice.sheet })}
  {#if importing.canShow(notice) && (notice.row !== undefined || notice.sheet !== shown.account?.label)}
    <button type="button" class="link" onclick={() => shown.showNotice(notice)}>Show</button>
  {/if}
{/snippet}

{#snippet answer({ label, choices }: Answer)}
  <Button onclick={() => importing.answer(choices)}>{label}</Button>
{/snippet}

{#if importing.failure !== null || sum(lengths) > 0}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
  <section class="notices stack" class:capped={shown.account} aria-label="Points to check" tabindex="0">
    {#if importing.failure !== null}<Notice tone="danger">{importing.failure}</Notice>{/if}
    {#each doubts.slice(0, most) as recalled (recalled)}<RecalledNotice {importing} {recalled} />{/each}
    {#each questions.slice(0, most) as question (question)}
      <Notice tone="question">
        {@render text(question)}
        {#snippet actions()}
          {#if question.answers.length > MOST_BUTTONS}
            <select
              aria-label="Answer"
              onchange={({ currentTarget }) =>
                importing.answer(question.answers[Number(currentTarget.value)].choices)}
            >
              <option selected disabled>Choose…</option>
              {#each question.answers as { label }, index (index)}<option value={index}>
                  {label}
                </option>{/each}
            </select>
          {:else}
            {#each question.answers as each (each)}{@render answer(each)}{/each}
          {/if}
        {/snippet}
      </Notice>
    {/each}
    {#each errors.slice(0, most) as error (error)}
      {@const others = importing.filesWithout(error)}
      <Notice tone="danger">
        {@render text(error)}
        {#snippet actions()}
          {#if others}<Button onclick={() => onfiles(others)}>Leave this file out</Button>{/if}
        {/snippet}
      </Notice>
    {/each}
    {#each warnings.slice(0, most) as warning (warning)}
      <Notice tone="warning">
        {@render text(warning)}
        {#snippet actions()}{#if warning.remedy}{@render answer(warning.remedy)}{/if}{/snippet}
      </Notice>
    {/each}
    {#each inUse.slice(0, most) as recalled (recalled)}<RecalledNotice {importing} {recalled} />{/each}
    {#if unlisted > 0}
      <button type="button" class="link" onclick={() => (most += AT_A_TIME)}>
        and {formatNumber(unlisted)} more
      </button>
    {/if}
  </section>
{/if}

<style>
  .notices {
    flex: none;
    gap: var(--space-1);
  }
  /* The sheet below needs the room. */
  .capped {
    max-height: 15vh;
    overflow: auto;
  }
  .capped > :global(.notice) {
    padding-block: var(--space-1);
  }
</style>
