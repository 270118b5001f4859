<!-- How to import, and what that would do. Each count opens its list. -->
<script lang="ts">
  import { groupBy } from '../../core/collections.ts';
  import Choices from '../components/Choices.svelte';
  import Field from '../components/Field.svelte';
  import Notice from '../components/Notice.svelte';
  import { formatNumber } from '../format.ts';
  import type { ImportState } from './import-state.svelte.ts';
  import { changeTitle, sheetTableOf, TABLE_LABELS } from './labels.ts';

  let { importing }: { importing: ImportState } = $props();

  const MODES = [
    { value: 'add', title: 'Add' },
    { value: 'replace', title: 'Replace' },
  ] as const;
  const { changes, hasSeason } = $derived(importing);
  const subjects = $derived([...groupBy(changes?.lists ?? [], ({ subject }) => subject)]);
</script>

<section class="panel stack" aria-label="What will change">
  {#if hasSeason}
    <Choices
      label="How to import"
      choices={MODES}
      bind:value={() => importing.mode, (mode) => void importing.setMode(mode)}
    />
    {#if importing.mode === 'add'}
      <p class="muted small">Adds rows and updates details. Rows that the files lack are kept.</p>
    {:else}
      <fieldset>
        <legend class="muted small">Also removes the rows that the files lack, from:</legend>
        {#each importing.givenTables as table (table)}
          <label class="row">
            <input
              type="checkbox"
              checked={!importing.keptTables.includes(table)}
              onchange={({ currentTarget }) => importing.setReplaced(table, currentTarget.checked)}
            />
            {TABLE_LABELS[sheetTableOf(table)]}
          </label>
        {/each}
      </fieldset>
      <p class="muted small">Rows that were added in the app are kept.</p>
    {/if}
  {/if}

  <h3>{hasSeason ? 'What will change' : 'The new season'}</h3>
  {#if !hasSeason}
    <Field label="Title" hint="It heads every printed page."><input bind:value={importing.title} /></Field>
  {/if}
  {#if !changes}
    <p class="muted">
      {importing.activity ? 'Working it out…' : 'The figures appear once the points above are settled.'}
    </p>
  {:else if changes.refusal}
    <Notice tone="danger">{changes.refusal}</Notice>
  {:else if subjects.length === 0}
    <p class="muted">Nothing: the season already has all of this.</p>
  {:else}
    <dl>
      {#each subjects as [subject, lists] (subject)}
        <dt>{subject}</dt>
        <dd>
          {#each lists as list (list.caption)}
            <button
              type="button"
              class={['link', { loss: list.isLoss }]}
              aria-label={changeTitle(list)}
              onclick={() => (importing.shownList = list)}
            >
              {formatNumber(list.count)}
              {list.caption}
            </button>
          {/each}
        </dd>
      {/each}
    </dl>
  {/if}
  {#if hasSeason}
    <p class="note muted small">
      A blank cell or a missing column keeps what the season has. Undo takes back the whole import.
    </p>
  {/if}
</section>

<style>
  .panel {
    flex: none;
    gap: var(--space-2);
    width: 244px;
    padding-left: var(--space-4);
    overflow: auto;
    border-left: 1px solid var(--border);
  }
  fieldset {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-1);
  }
  h3:not(:first-child) {
    margin-top: var(--space-2);
  }
  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: var(--space-1) var(--space-3);
    margin: 0;
  }
  dd {
    display: grid;
    justify-items: start;
    margin: 0;
  }
  dd button {
    min-height: var(--space-5);
    font-variant-numeric: tabular-nums;
  }
  dt {
    line-height: var(--space-5);
  }
  .loss {
    color: var(--danger);
  }
  .note {
    margin-top: auto;
  }
</style>
