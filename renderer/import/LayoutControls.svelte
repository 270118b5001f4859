<!-- Overrules what was guessed about the sheet as a whole. -->
<script lang="ts">
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import { SOURCE_LABELS } from '../../core/import/describe.ts';
  import { SOURCES, TABLES, type Side, type Source, type Table } from '../../core/import/layout.ts';
  import type { SheetAccount } from '../../core/import/plan.ts';
  import Button from '../components/Button.svelte';
  import Field from '../components/Field.svelte';
  import type { ImportState } from './import-state.svelte.ts';
  import { TABLE_LABELS } from './labels.ts';

  let { importing, sheet }: { importing: ImportState; sheet: SheetAccount } = $props();

  const { shown } = $derived(importing);
  const { layout } = $derived(sheet);
  const sources = $derived([layout.studentFrom, layout.examFrom]);
</script>

{#snippet rowField(label: string, part: 'headerRow' | 'headingRow')}
  <Field {label}>
    <input
      type="number"
      min="1"
      max={sheet.rowFates.length}
      placeholder="None"
      value={layout[part] === null ? '' : layout[part] + 1}
      onchange={({ currentTarget: { valueAsNumber } }) =>
        shown.changeLayout({ [part]: valueAsNumber >= 1 ? Math.floor(valueAsNumber) - 1 : null })}
    />
  </Field>
{/snippet}

{#snippet sourceField(label: string, part: 'studentFrom' | 'examFrom')}
  <Field {label}>
    <select
      value={layout[part]}
      onchange={({ currentTarget }) => shown.changeLayout({ [part]: currentTarget.value as Source })}
    >
      {#each SOURCES as source (source)}<option value={source}>{SOURCE_LABELS[source]}</option>{/each}
    </select>
  </Field>
{/snippet}

<div class="controls small">
  <Field label="This sheet holds">
    <select
      value={layout.table}
      onchange={({ currentTarget }) => shown.changeLayout({ table: currentTarget.value as Table })}
    >
      {#each TABLES as table (table)}<option value={table}>{TABLE_LABELS[table]}</option>{/each}
    </select>
  </Field>
  {#if layout.table !== 'none'}{@render rowField('Header row', 'headerRow')}{/if}
  {#if layout.table === 'enrolments'}
    {@render sourceField('Students are in', 'studentFrom')}
    {@render sourceField('Exams are in', 'examFrom')}
    {#if sources.includes('heading-rows')}
      {@render rowField('First heading', 'headingRow')}
    {:else if sources.every((source) => source === 'cells')}
      <Field label="A blank repeats">
        <select
          value={layout.fillDown ?? ''}
          onchange={({ currentTarget }) =>
            shown.changeLayout({ fillDown: (currentTarget.value || null) as Side | null })}
        >
          <option value="">nothing</option>
          <option value="student">the student</option>
          <option value="exam">the exam</option>
        </select>
      </Field>
    {/if}
    <label class="row" title="One cell may list several students or exams">
      <input
        type="checkbox"
        checked={layout.lists}
        onchange={({ currentTarget }) => shown.changeLayout({ lists: currentTarget.checked })}
      />
      Lists in cells
    </label>
  {/if}
  {#if importing.choices.layouts?.[sheet.label]}
    <Button
      variant="quiet"
      icon={RotateCcw}
      label="Guess this sheet again"
      onclick={() => importing.guessAgain(sheet.label)}
    />
  {/if}
</div>

<style>
  .controls {
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    gap: var(--space-2);
  }
  input[type='number'] {
    width: 76px;
  }
  label {
    height: var(--control-height);
  }
</style>
