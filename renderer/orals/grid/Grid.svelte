<!-- A grid of any size, which draws only the cells in view. It is one stop for Tab, and its headings stay put. -->
<script lang="ts">
  import { onMount, type Snippet, untrack } from 'svelte';
  import { afterKey, type Place } from '../../components/arrow-keys.ts';
  import { drawn, revealing, within } from './cursor.ts';

  interface Props {
    label: string;
    rows: number;
    columns: number;
    /** In pixels. Cells grow from the least size to the most, to fill the room. */
    least: { width: number; height: number };
    most?: { width: number; height: number };
    corner: { width: number; height: number };
    cursor: Place;
    /** Hands over the element that scrolls and takes the focus. */
    onmount?: (element: HTMLElement) => void;
    /** Returns whether it took the key. */
    onkey: (event: KeyboardEvent, place: Place) => boolean;
    onpress?: (event: PointerEvent, place: Place) => void;
    onchoose?: (place: Place) => void;
    onleave?: () => void;
    cornerText: Snippet;
    columnHeading: Snippet<[column: number]>;
    rowHeading: Snippet<[row: number]>;
    cell: Snippet<[row: number, column: number]>;
  }

  let { label, rows, columns, least, most = least, corner, cursor = $bindable(), ...rest }: Props = $props();

  const id = $props.id();
  let element: HTMLElement;
  let view = $state({ width: 0, height: 0 });
  let scrolled = $state.raw({ left: 0, top: 0 });

  const room = $derived({ width: view.width - corner.width, height: view.height - corner.height });
  const fit = (side: 'width' | 'height', count: number): number =>
    Math.max(least[side], Math.min(most[side], Math.floor(room[side] / Math.max(1, count))));
  const width = $derived(fit('width', columns));
  const height = $derived(fit('height', rows));
  const at = $derived(within(cursor, { rows, columns }));
  const drawnRows = $derived(drawn(scrolled.top, room.height, height, rows, at.row));
  const drawnColumns = $derived(drawn(scrolled.left, room.width, width, columns, at.column));

  onMount(() => rest.onmount?.(element));

  $effect(() => {
    const { row, column } = at;
    untrack(() => {
      if (view.width === 0) return;
      element.scrollLeft = revealing(element.scrollLeft, room.width, width, column);
      element.scrollTop = revealing(element.scrollTop, room.height, height, row);
    });
  });

  function onkeydown(event: KeyboardEvent): void {
    if (!rest.onkey(event, at)) {
      const next = afterKey(event.key, at, Math.floor(room.height / height));
      if (!next) return;
      cursor = within(next, { rows, columns });
    }
    event.preventDefault();
  }

  function placeOf({ target }: Event): Place | undefined {
    const { row, column } = (target as Element).closest<HTMLElement>('[data-row]')?.dataset ?? {};
    return row === undefined ? undefined : { row: Number(row), column: Number(column) };
  }

  function onpointerdown(event: PointerEvent): void {
    const place = placeOf(event);
    if (!place || event.button !== 0) return;
    rest.onpress?.(event, place);
    cursor = place;
  }

  function onclick(event: MouseEvent): void {
    const place = placeOf(event);
    if (place) rest.onchoose?.(place);
  }
</script>

{#snippet box(row: number, column: number)}
  <div
    id="{id}-{row}-{column}"
    role={row < 0 ? 'columnheader' : column < 0 ? 'rowheader' : 'gridcell'}
    aria-colindex={column + 2}
    class={[
      'box',
      { first: column < 0, across: column === at.column, cursor: row === at.row && column === at.column },
    ]}
    data-row={row}
    data-column={column}
    style:left="{column < 0 ? 0 : corner.width + column * width}px"
    style:width="{column < 0 ? corner.width : width}px"
  >
    {#if row < 0 && column < 0}{@render rest.cornerText()}
    {:else if row < 0}{@render rest.columnHeading(column)}
    {:else if column < 0}{@render rest.rowHeading(row)}
    {:else}{@render rest.cell(row, column)}{/if}
  </div>
{/snippet}

{#snippet line(row: number)}
  <div
    role="row"
    aria-rowindex={row + 2}
    class={['line', { head: row < 0, along: row === at.row }]}
    style:top="{row < 0 ? 0 : corner.height + row * height}px"
    style:height="{row < 0 ? corner.height : height}px"
  >
    {@render box(row, -1)}
    {#each drawnColumns as column (column)}{@render box(row, column)}{/each}
  </div>
{/snippet}

<div
  class="grid card fill small"
  role="grid"
  tabindex="0"
  aria-label={label}
  aria-rowcount={rows + 1}
  aria-colcount={columns + 1}
  aria-activedescendant="{id}-{at.row}-{at.column}"
  bind:this={element}
  bind:clientWidth={view.width}
  bind:clientHeight={view.height}
  onscroll={({ currentTarget: { scrollLeft, scrollTop } }) =>
    (scrolled = { left: scrollLeft, top: scrollTop })}
  onblur={rest.onleave}
  {onkeydown}
  {onpointerdown}
  {onclick}
>
  <div
    class="sheet"
    role="rowgroup"
    style:width="{corner.width + columns * width}px"
    style:height="{corner.height + rows * height}px"
  >
    {@render line(-1)}
    {#each drawnRows as row (row)}{@render line(row)}{/each}
  </div>
</div>

<style>
  .grid {
    isolation: isolate;
    min-height: 160px;
    overflow: auto;
    outline: none;
    user-select: none;
  }
  .sheet {
    position: relative;
  }
  .line {
    position: absolute;
    width: 100%;
  }
  .box {
    position: absolute;
    top: 0;
    height: 100%;
    overflow: clip;
    border: solid var(--border);
    border-width: 0 1px 1px 0;
    font-variant-numeric: tabular-nums;
  }
  .head,
  .first {
    position: sticky;
    z-index: 1;
    background: var(--surface-sunken);
  }
  .head {
    z-index: 2;
  }
  .head .across,
  .along .first {
    background: var(--surface-hover);
  }
  .cursor::after {
    content: '';
    position: absolute;
    inset: 0;
    border: 1px solid var(--border-strong);
    pointer-events: none;
  }
  .grid:focus .cursor::after {
    border: 2px solid var(--accent);
  }
</style>
