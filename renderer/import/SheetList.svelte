<!-- The sheets, and the choices that hold for all of them. -->
<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import { CODE_PAGES } from '../../core/import/files/decode.ts';
  import type { DateOrder, ImportPlan } from '../../core/import/plan.ts';
  import { statusKey } from '../../core/import/words/statuses.ts';
  import Field from '../components/Field.svelte';
  import { counted, formatNumber } from '../format.ts';
  import type { ImportState } from './import-state.svelte.ts';
  import { TABLE_LABELS } from './labels.ts';

  let { importing, plan }: { importing: ImportState; plan: ImportPlan } = $props();

  const { choices, shown } = $derived(importing);
  const blocked = $derived(new Set(importing.obstacles.map(({ sheet }) => sheet)));
</script>

{#snippet remedy(name: 'ignoresZeros' | 'withdraws', text: string)}
  {#if choices[name] !== undefined}
    <label class="remedy row">
      <input
        type="checkbox"
        checked={choices[name]}
        onchange={({ currentTarget }) => importing.choose({ [name]: currentTarget.checked })}
      />
      {text}
    </label>
  {/if}
{/snippet}

<div class="side stack">
  <nav aria-label="Sheets">
    {#each plan.account as sheet, index (sheet.label)}
      <button
        type="button"
        class="row"
        title={sheet.label}
        aria-current={index === shown.index}
        onclick={() => shown.show(index)}
      >
        <span class="fill">
          <span class="name truncate">{importing.sheetNames.get(sheet.label)}</span>
          <span class="muted small">
            {TABLE_LABELS[sheet.layout.table]} · {counted(sheet.rowFates.length, 'row')}
          </span>
        </span>
        {#if blocked.has(sheet.label)}
          <CircleAlert size={16} color="var(--danger)" role="img" aria-label="Needs attention" />
        {/if}
      </button>
    {/each}
  </nav>

  {#if plan.statuses.length > 0}
    <fieldset>
      <legend>Statuses that sit the exam</legend>
      {#each plan.statuses as { value, count, included } (value)}
        <label class="row">
          <input
            type="checkbox"
            checked={included === true}
            indeterminate={included === null}
            onchange={({ currentTarget }) =>
              importing.choose({ statuses: { [statusKey(value)]: currentTarget.checked } })}
          />
          <span class="fill truncate">{value}</span>
          <span class="muted small">{formatNumber(count)}</span>
        </label>
      {/each}
    </fieldset>
  {/if}

  {@render remedy('ignoresZeros', 'Ignore leading zeros in IDs')}
  {@render remedy('withdraws', 'Withdraw those who do not sit')}

  {#if choices.dateOrder}
    <Field label="Dates">
      <select
        value={choices.dateOrder}
        onchange={({ currentTarget }) => importing.choose({ dateOrder: currentTarget.value as DateOrder })}
      >
        <option value="day-first">Day first</option>
        <option value="month-first">Month first</option>
      </select>
    </Field>
  {/if}

  {#if importing.assumedEncoding}
    <Field label="Encoding">
      <select
        value={choices.encoding ?? importing.assumedEncoding}
        onchange={({ currentTarget }) => importing.choose({ encoding: currentTarget.value })}
      >
        {#each Object.entries(CODE_PAGES) as [encoding, name] (encoding)}<option value={encoding}>
            {name}
          </option>{/each}
      </select>
    </Field>
  {/if}
</div>

<style>
  .side {
    flex: none;
    width: 196px;
    overflow: auto;
  }
  nav {
    min-height: 48px;
    overflow: auto;
  }
  nav button {
    width: 100%;
    padding: var(--space-1) var(--space-2);
    border-radius: var(--radius);
    outline-offset: -2px;
    /* There may be a file for each of thousands of exams. */
    content-visibility: auto;
    contain-intrinsic-height: auto 38px;
  }
  nav button:hover {
    background: var(--surface-hover);
  }
  nav button[aria-current='true'] {
    background: var(--accent-soft);
  }
  .name {
    display: block;
    font-weight: 500;
  }
  fieldset label,
  .remedy {
    padding: var(--space-1) var(--space-2);
  }
</style>
