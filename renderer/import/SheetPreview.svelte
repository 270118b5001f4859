<!-- A page of the sheet as the person saw it, with each column's role and each row's fate. -->
<script lang="ts">
  import { ROLE_LABELS, TABLE_ROLES, type Role } from '../../core/import/layout.ts';
  import type { SheetAccount } from '../../core/import/plan.ts';
  import { columnLetter } from '../../core/import/sheet.ts';
  import { fateLabel } from './labels.ts';
  import { PAGE_COLUMNS, type ShownSheet } from './shown-sheet.svelte.ts';

  let { shown, sheet }: { shown: ShownSheet; sheet: SheetAccount } = $props();

  const { layout } = $derived(sheet);
  const rows = $derived([...shown.page.above, ...shown.page.rows]);
  const { width, firstColumn, repeatable } = $derived(shown);
  const columns = $derived(
    Array.from({ length: Math.min(PAGE_COLUMNS, width - firstColumn) }, (_, at) => {
      const column = firstColumn + at;
      return { column, role: layout.columns[column] ?? 'ignore' };
    }),
  );
  const offered = $derived<Role[]>([
    'ignore',
    ...TABLE_ROLES[layout.table === 'none' ? 'enrolments' : layout.table],
  ]);

  function tint(role: Role): string {
    if (role === 'ignore' || layout.table === 'none') return 'unused';
    if (role === 'student') return 'student';
    return role === 'exam' || role === 'exam-suffix' || role === 'tick' ? 'exam' : 'detail';
  }
</script>

{#if repeatable}
  <p class="small">
    <button type="button" class="link" onclick={() => shown.repeatRole()}>
      Make every column after {columnLetter(repeatable.column)} “{ROLE_LABELS[repeatable.role]}” too
    </button>
  </p>
{/if}
{#key `${sheet.label} ${shown.fateIndex} ${shown.page.start} ${firstColumn}`}
  <div class="preview card fill">
    <table aria-label={sheet.label}>
      <thead>
        <tr>
          <th class="number" scope="col"><span class="visually-hidden">Row</span></th>
          {#each columns as { column, role } (column)}
            <th scope="col" class={tint(role)}>
              <label class="row">
                <span class="muted small">{columnLetter(column)}</span>
                <select
                  aria-label="Role of column {columnLetter(column)}"
                  value={role}
                  onchange={({ currentTarget }) => shown.changeRole(column, currentTarget.value as Role)}
                >
                  {#each offered as each (each)}<option value={each}>{ROLE_LABELS[each]}</option>{/each}
                </select>
              </label>
            </th>
          {/each}
          <th scope="col" class="fate muted small">
            <span class="visually-hidden">What becomes of the row</span>
          </th>
        </tr>
      </thead>
      <tbody>
        {#each rows as { index, cells, fate } (index)}
          <tr class={[fate.kind, { header: index === layout.headerRow }]}>
            <th class="number muted small" scope="row">{index + 1}</th>
            {#if fate.kind === 'skipped' && firstColumn === 0 && !cells.slice(1).some(Boolean)}
              <td class="title truncate" colspan={columns.length} dir="auto" title={cells[0]}>{cells[0]}</td>
            {:else}
              {#each columns as { column, role } (column)}
                <td class={['truncate', tint(role)]} dir="auto" title={cells[column]}>
                  {cells[column] ?? ''}
                </td>
              {/each}
            {/if}
            <td class="fate muted small">{fate.kind === 'used' && !fate.reason ? '' : fateLabel(fate)}</td>
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
{/key}

<style>
  .preview {
    position: relative;
    overflow: auto;
    border-radius: var(--radius);
  }
  table {
    min-width: 100%;
    border-spacing: 0;
    font-variant-numeric: tabular-nums;
  }
  th,
  td {
    max-width: 220px;
    padding: 2px var(--space-2);
    border-right: 1px solid var(--border);
    border-bottom: 1px solid var(--border);
    font-weight: 400;
    text-align: left;
    white-space: nowrap;
  }
  thead th {
    position: sticky;
    top: 0;
    z-index: 1;
    padding-block: var(--space-1);
    background: var(--surface-sunken);
  }
  thead select {
    field-sizing: content;
    height: var(--space-5);
    padding: 0 var(--space-1);
    font-size: var(--text-small);
    font-weight: 500;
  }
  .number {
    background: var(--surface-sunken);
    text-align: right;
  }
  /* As in Excel, a title runs over the empty cells beside it, and does not widen its column. */
  .title {
    max-width: 0;
  }
  .fate {
    width: 100%;
    max-width: none;
    border-right: 0;
  }
  /* The reason stays in view however wide the sheet is, but never covers a heading. */
  tr:not(.used, .header) td.fate {
    position: sticky;
    right: 0;
    background: var(--surface);
    box-shadow: -1px 0 var(--border);
  }
  :is(thead, .used) .student {
    background: var(--accent-soft);
  }
  :is(thead, .used) .exam {
    background: var(--success-soft);
  }
  :is(thead, .used) .detail {
    background: var(--warning-soft);
  }
  .unused,
  tr:not(.used, .header) td {
    color: var(--text-muted);
  }
  .header td:not(.fate) {
    font-weight: 600;
  }
</style>
