<!-- A virtual table with search and sorting. It fills the height that its parent stack has left. -->
<script lang="ts" generics="Row">
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { Snippet } from 'svelte';
  import { formatNumber } from '../format.ts';
  import Button from './Button.svelte';
  import SearchBox from './SearchBox.svelte';
  import TableGrid from './TableGrid.svelte';
  import type { Column, Sort } from './table-rows.ts';
  import { TableState } from './table-state.svelte.ts';

  interface Props {
    /** What the rows are, in the plural: "students". */
    label: string;
    rows: readonly Row[];
    columns: readonly Column<Row>[];
    /** The order to start in; null keeps the rows' own. */
    sort?: Sort | null;
    /** The row whose details are shown beside the table. */
    current?: Row;
    onopen?: (row: Row) => void;
    /** Gives each row a tick box. */
    onremove?: (rows: readonly Row[]) => void;
    actions?: Snippet;
    /** What else can be done to the ticked rows. */
    tickedActions?: Snippet<[readonly Row[]]>;
  }

  let { label, rows, columns, sort = { column: 0, descending: false }, ...rest }: Props = $props();

  // svelte-ignore state_referenced_locally
  const table = new TableState(() => ({ rows, columns }), sort);
</script>

<div class="stack fill">
  <div class="row">
    <SearchBox label="Search {label}" bind:value={table.query} />
    <span class="count muted" role="status">
      {#if table.query}{formatNumber(table.shown.length)} of {formatNumber(rows.length)}{/if}
    </span>
    {#if table.ticked.length > 0}
      {@render rest.tickedActions?.(table.ticked)}
      <Button variant="danger" icon={Trash} onclick={() => rest.onremove?.(table.ticked)}>
        Remove {formatNumber(table.ticked.length)}
      </Button>
    {/if}
    {@render rest.actions?.()}
  </div>
  <TableGrid {label} {table} current={rest.current} onopen={rest.onopen} onremove={rest.onremove} />
</div>

<style>
  .count {
    flex: 1;
    white-space: nowrap;
  }
</style>
