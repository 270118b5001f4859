<!-- The sheets, and the choices that hold for all of them. -->
<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import { CODE_PAGES } from '../../core/import/files/decode.ts';
  import type { DateOrder, ImportPlan } from '../../core/import/plan.ts';
  import { statusKey } from '../../core/import/words/statuses.ts';
  import Field from '../components/Field.svelte';
  import { counted, formatNumber } from '../format.ts';
  import type { ImportState } from './import-state.svelte.ts';
  import { shortLabel, TABLE_LABELS } from './labels.ts';

  let { importing, plan }: { importing: ImportState; plan: ImportPlan } = $props();
</script>

<div class="side stack">
  <nav aria-label="Sheets">
    {#each plan.account as sheet, index (sheet.label)}
      <button
        type="button"
        class="row"
        title={sheet.label}
        aria-current={index === importing.sheetIndex}
        onclick={() => importing.showSheet(index)}
      >
        <span class="fill">
          <span class="name truncate">{shortLabel(sheet, plan.account)}</span>
          <span class="muted small">
            {TABLE_LABELS[sheet.layout.table]} · {counted(sheet.rowFates.length, 'row')}
          </span>
        </span>
        {#if importing.needsAttention(sheet.label)}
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

  {#if importing.choices.dateOrder}
    <Field label="Dates">
      <select
        value={importing.choices.dateOrder}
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
        value={importing.choices.encoding ?? importing.assumedEncoding}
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
  legend {
    margin-bottom: var(--space-1);
    font-weight: 500;
  }
  fieldset label {
    padding: var(--space-1) var(--space-2);
  }
</style>
