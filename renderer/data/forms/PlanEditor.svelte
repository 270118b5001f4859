<!-- A room's desks. It is one tab stop: arrows move, and Space, a click or a drag blocks and frees. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { groupBy } from '../../../core/collections.ts';
  import { desksOf } from '../../../core/seating/plan.ts';
  import type { Plan } from '../../../core/season/model.ts';
  import { afterKey } from '../../components/arrow-keys.ts';

  interface Props {
    plan: Plan;
    seats: number;
    onblock: (label: string, isBlocked: boolean) => void;
  }

  let { plan, seats, onblock }: Props = $props();

  const rows = $derived([...groupBy(desksOf({ seats, plan }), ({ row }) => row).values()]);
  let cursor = $state.raw([0, 0]);
  /** What a drag does to the desks that it passes: whatever it did to the first. */
  let dragBlocks: boolean | undefined;

  const within = (row: number, column: number): number[] => [
    Math.max(0, Math.min(row, plan.rows - 1)),
    Math.max(0, Math.min(column, plan.columns - 1)),
  ];
  const [cursorRow, cursorColumn] = $derived(within(cursor[0], cursor[1]));

  function move(event: KeyboardEvent & { currentTarget: HTMLTableElement }): void {
    const next = afterKey(event.key, { row: cursorRow, column: cursorColumn });
    if (!next) return;
    event.preventDefault();
    const [row, column] = within(next.row, next.column);
    event.currentTarget.tBodies[0].rows[row].querySelectorAll('button')[column].focus();
  }
</script>

<svelte:window onpointerup={() => (dragBlocks = undefined)} />

<div class="plan">
  <table role="grid" aria-label="Desks" class="small" onkeydown={move}>
    <caption class="muted">Front of the room</caption>
    <thead>
      <tr>
        <td></td>
        {#each rows[0] as { label } (label)}<th scope="col">{label.slice(0, -1)}</th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each rows as desks, row (row)}
        <tr>
          <th scope="row">{row + 1}</th>
          {#each desks as { label, seat, isBlocked }, column (label)}
            <td>
              <button
                type="button"
                class={{ seat }}
                tabindex={row === cursorRow && column === cursorColumn ? 0 : -1}
                aria-label="Block desk {label}{seat ? `, seat ${seat}` : ''}"
                aria-pressed={isBlocked}
                onfocus={() => (cursor = [row, column])}
                onpointerdown={({ button }) => button === 0 && onblock(label, (dragBlocks = !isBlocked))}
                onpointerenter={() => dragBlocks !== undefined && onblock(label, dragBlocks)}
                onclick={({ detail }) => detail === 0 && onblock(label, !isBlocked)}
              >
                {#if isBlocked}<X size={14} aria-hidden="true" />{:else}{seat}{/if}
              </button>
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .plan {
    flex: 1;
    padding: var(--space-2);
    overflow: auto;
    border-radius: var(--radius);
    background: var(--canvas);
    contain: size;
  }
  table {
    margin: auto;
    border-spacing: 2px;
    user-select: none;
  }
  caption {
    white-space: nowrap;
  }
  td {
    padding: 0;
  }
  th {
    color: var(--text-muted);
    font-weight: 500;
  }
  button {
    display: grid;
    place-items: center;
    min-width: 30px;
    height: 22px;
    border: 1px dashed var(--border-strong);
    border-radius: 4px;
    font-variant-numeric: tabular-nums;
  }
  .seat {
    border-style: solid;
    background: var(--surface);
  }
  [aria-pressed='true'] {
    border-color: transparent;
    background: var(--text-muted);
    color: var(--surface);
  }
  button:hover {
    border-color: var(--accent);
  }
</style>
