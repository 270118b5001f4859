<!-- A room's plan. The arrow keys move among its desks, and Enter or Space presses one. -->
<script lang="ts">
  import { columnLetter } from '../../core/import/sheet.ts';
  import { afterKey, nearest, type Place } from '../components/arrow-keys.ts';
  import PlanDesk from './PlanDesk.svelte';
  import type { DeskView } from './room-view.ts';
  import type { SeatsState } from './seats-state.svelte.ts';

  let { seats, rows }: { seats: SeatsState; rows: DeskView[][] } = $props();

  /** An ID that is cut short tells nobody apart, so desks are as wide as the longest, within reason. */
  const letters = $derived(
    Math.min(
      20,
      Math.max(
        7,
        ...seats.view.holders.flatMap(({ sitting }) => [
          sitting.student.id.length,
          sitting.exam.code.length + 1,
        ]),
      ),
    ),
  );
  let grid: HTMLElement;
  let cursor = $state.raw({ row: 0, column: 0 });
  const deskAt = ({ row, column }: Place): DeskView => nearest(nearest(rows, row), column);
  const elementOf = ({ label }: DeskView): HTMLElement => grid.querySelector(`[data-desk=${label}]`)!;

  // A student who is found by name may be out of sight.
  $effect(() => {
    const desk = seats.chosen && rows.flat().find(({ holder }) => holder?.sitting === seats.chosen);
    if (!desk) return;
    cursor = desk;
    elementOf(desk).scrollIntoView({ block: 'nearest', inline: 'nearest' });
  });

  function onkeydown(event: KeyboardEvent, desk: DeskView): void {
    const next = afterKey(event.key, desk);
    if (!next) return;
    event.preventDefault();
    elementOf(deskAt(next)).focus();
  }
</script>

<div class="card fill" bind:this={grid}>
  <table
    class="small"
    role="grid"
    aria-label="Plan of {seats.room.name}"
    style:--columns={rows[0].length}
    style:--letters={letters}
  >
    <caption class="muted">Front of the room</caption>
    <thead>
      <tr>
        <th class="edge"><span class="visually-hidden">Row</span></th>
        {#each rows[0] as { column } (column)}<th scope="col">{columnLetter(column)}</th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each rows as desks, row (row)}
        <tr>
          <th scope="row">{row + 1}</th>
          {#each desks as desk (desk.label)}
            <td>
              <PlanDesk
                {desk}
                isChosen={!!desk.holder && desk.holder.sitting === seats.chosen}
                tabindex={desk === deskAt(cursor) ? 0 : -1}
                onfocus={() => (cursor = desk)}
                onkeydown={(event) => onkeydown(event, desk)}
                onclick={() => desk.seat !== null && seats.press({ number: desk.seat, holder: desk.holder })}
              />
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  div {
    position: relative;
    padding: var(--space-2);
    overflow: auto;
    scroll-padding: var(--space-2);
  }
  table {
    width: clamp(var(--columns) * (var(--letters) * 8px + 16px) + 32px, 100%, var(--columns) * 128px + 32px);
    margin-inline: auto;
    border-spacing: var(--space-1);
    table-layout: fixed;
  }
  caption {
    margin-left: 28px;
    padding-bottom: var(--space-1);
    border-bottom: 2px solid var(--border-strong);
  }
  th {
    color: var(--text-muted);
    font-weight: 500;
  }
  td {
    padding: 0;
  }
  .edge {
    width: var(--space-5);
  }
</style>
