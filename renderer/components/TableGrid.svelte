<!-- The rows of a DataTable. Arrow keys move through them; Enter opens one, Space ticks it, Delete removes. -->
<script lang="ts" generics="Row">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import { untrack } from 'svelte';
  import { Virtualizer } from 'virtua/svelte';
  import type { TableState } from './table-state.svelte.ts';

  interface Props {
    label: string;
    table: TableState<Row>;
    current?: Row;
    onopen?: (row: Row) => void;
    onremove?: (rows: readonly Row[]) => void;
  }

  let { label, table, current, onopen, onremove }: Props = $props();

  const ROW_HEIGHT = 32;
  const id = $props.id();
  let scroller = $state<HTMLElement>();
  /** Absent while that row is not drawn: before the first frame, and when it is scrolled far away. */
  let cursorRow = $state<HTMLElement>();

  const tracks = $derived(
    [...(onremove ? ['40px'] : []), ...table.shownColumns.map(([, column]) => column.width ?? '1fr')].join(
      ' ',
    ),
  );

  // A new search or order is read from its top.
  $effect(() => {
    void [table.query, table.sort];
    table.cursor = 0;
    scroller?.scrollTo(0, 0);
  });

  // A row that is chosen from outside the table may be out of sight. The rows have their height a frame later.
  $effect(() => {
    const [view, index] = [
      scroller,
      current === undefined ? -1 : untrack(() => table.shown).indexOf(current),
    ];
    if (!view || index < 0 || index === untrack(() => table.cursor)) return;
    const frame = requestAnimationFrame(() => {
      table.cursor = index;
      revealCursor(view);
    });
    return () => cancelAnimationFrame(frame);
  });

  function holdCursor(row: HTMLElement): () => void {
    cursorRow = row;
    return () => {
      if (cursorRow === row) cursorRow = undefined;
    };
  }

  /** The headings stay in view, and cover one row. */
  function revealCursor(view: HTMLElement): void {
    const atTop = table.cursor * ROW_HEIGHT;
    const atBottom = atTop + 2 * ROW_HEIGHT - view.clientHeight;
    view.scrollTop = Math.min(atTop, Math.max(atBottom, view.scrollTop));
  }

  function onkeydown(event: KeyboardEvent): void {
    const row = table.shown[table.cursor];
    if (event.target !== event.currentTarget || row === undefined || !scroller) return;
    const page = Math.floor(scroller.clientHeight / ROW_HEIGHT) - 2;
    const all = table.shown.length;
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, End: all, Home: -all }[
      event.key
    ];
    if (step !== undefined) {
      table.cursor += step;
      revealCursor(scroller);
    } else if (event.key === 'Enter') onopen?.(row);
    else if (event.key === ' ' && onremove) table.toggle(row);
    else if (event.key === 'Delete') onremove?.(table.ticked.length > 0 ? table.ticked : [row]);
    else return;
    event.preventDefault();
  }

  function onclick(event: MouseEvent): void {
    const target = event.target as Element;
    const index = target.closest<HTMLElement>('[data-index]')?.dataset.index;
    if (index === undefined) return;
    table.cursor = Number(index);
    if (target.closest('.tick')) table.toggle(table.shown[table.cursor]);
    else onopen?.(table.shown[table.cursor]);
  }
</script>

<div
  class="grid card fill"
  role="grid"
  tabindex="0"
  aria-label={label}
  aria-rowcount={table.shown.length + 1}
  aria-activedescendant={cursorRow?.id}
  style:--tracks={tracks}
  style:--row-height="{ROW_HEIGHT}px"
  bind:this={scroller}
  {onkeydown}
  {onclick}
>
  <div class="head line small muted" role="row" aria-rowindex={1}>
    {#if onremove}
      <div class="tick" role="columnheader">
        <input
          type="checkbox"
          aria-label="Tick all"
          checked={table.allTicked}
          onchange={() => table.toggleAll()}
        />
      </div>
    {/if}
    {#each table.shownColumns as [index, column] (index)}
      {@const sort = table.sort?.column === index ? table.sort : null}
      {@const Arrow = sort?.descending ? ArrowDown : ArrowUp}
      <div
        class="truncate"
        role="columnheader"
        aria-sort={sort && (sort.descending ? 'descending' : 'ascending')}
      >
        <button type="button" class="cell" class:numeric={column.numeric} onclick={() => table.sortBy(index)}>
          {column.title}
          {#if sort}<Arrow size={12} aria-hidden="true" />{/if}
        </button>
      </div>
    {/each}
  </div>
  <div role="rowgroup">
    {#if scroller}
      <Virtualizer scrollRef={scroller} startMargin={ROW_HEIGHT} data={table.shown} itemSize={ROW_HEIGHT}>
        {#snippet children(row, index)}
          <div
            id="{id}-{index}"
            class={['line', { opens: onopen, cursor: index === table.cursor }]}
            role="row"
            aria-rowindex={index + 2}
            aria-selected={row === current || table.isTicked(row)}
            data-index={index}
            {@attach index === table.cursor && holdCursor}
          >
            {#if onremove}
              <div class="tick" role="gridcell">
                <input type="checkbox" tabindex="-1" aria-label="Tick" checked={table.isTicked(row)} />
              </div>
            {/if}
            {#each table.shownColumns as [place, column] (place)}
              {@const text = column.text(row)}
              <div
                class={['cell truncate', { numeric: column.numeric, strong: column.strong }]}
                role="gridcell"
                title={text}
              >
                {text}
              </div>
            {/each}
          </div>
        {/snippet}
      </Virtualizer>{/if}
    {#if table.shown.length === 0}
      <div role="row">
        <div class="nothing muted" role="gridcell">
          {table.query ? `No ${label} match “${table.query}”.` : `No ${label}.`}
        </div>
      </div>
    {/if}
  </div>
</div>

<style>
  .grid {
    overflow-y: auto;
    contain: strict;
  }
  .line {
    display: grid;
    grid-template-columns: var(--tracks);
    align-items: center;
    height: var(--row-height);
    border-bottom: 1px solid var(--border);
  }
  .head {
    position: sticky;
    top: 0;
    z-index: 1;
    background: var(--surface-sunken);
    font-weight: 600;
  }
  .head button {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    width: 100%;
    outline-offset: -2px;
  }
  .head .numeric {
    flex-direction: row-reverse;
  }
  .cell {
    padding: var(--space-1) var(--space-3);
  }
  .numeric {
    font-variant-numeric: tabular-nums;
    text-align: end;
  }
  .strong {
    font-weight: 550;
  }
  .tick {
    display: grid;
    place-items: center;
    height: 100%;
  }
  .opens:hover {
    background: var(--surface-hover);
    cursor: pointer;
  }
  .line[aria-selected='true'] {
    background: var(--accent-soft);
  }
  .grid:focus-visible .cursor {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }
  .nothing {
    padding: var(--space-5);
    text-align: center;
  }
</style>
