<script lang="ts">
  import { getApp } from '../../app-state.svelte.ts';
  import { formatNumber } from '../../format.ts';
  import { getWorkspace } from '../../workspace-state.svelte.ts';
  import Grid from '../grid/Grid.svelte';
  import type { Party } from '../../../core/orals/views.ts';
  import { MatrixState } from './matrix-state.svelte.ts';

  const { orals } = getWorkspace();
  const matrix = new MatrixState(orals, getApp());
</script>

{#snippet load({ load }: Party)}
  {@const isOver = orals.periods.length > 0 && load > orals.periods.length}
  <span
    class={isOver ? 'over' : 'muted'}
    title={isOver ? 'More meetings than there are periods' : 'Meetings in all'}
  >
    {isOver ? '! ' : ''}{formatNumber(load)}
  </span>
{/snippet}

<Grid
  label="Meetings of each group with each examiner"
  rows={orals.groups.length}
  columns={orals.examiners.length}
  least={{ width: 70, height: 28 }}
  most={{ width: 120, height: 32 }}
  corner={{ width: 168, height: 58 }}
  bind:cursor={matrix.cursor}
  onkey={(event, place) => matrix.type(event, place)}
  onpress={() => matrix.save()}
  onchoose={(place) => matrix.open(place)}
  onleave={() => matrix.save()}
>
  {#snippet cornerText()}<p class="group row muted">Meetings in all: {formatNumber(orals.total)}</p>{/snippet}
  {#snippet columnHeading(column)}
    {@const party = orals.examiners[column]}
    <p class="examiner" title={party.name}><b>{party.name}</b> {@render load(party)}</p>
  {/snippet}
  {#snippet rowHeading(row)}
    {@const party = orals.groups[row]}
    <p class="group row" title={party.name}>
      <b class="fill truncate">{party.name}</b>
      {@render load(party)}
    </p>
  {/snippet}
  {#snippet cell(row, column)}
    {@const count = matrix.countAt({ row, column })}
    {#if matrix.draft?.place.row === row && matrix.draft.place.column === column}
      <p class="count typing">{matrix.draft.text}</p>
    {:else if count > 0}
      <p class="count">{count}</p>
    {/if}
  {/snippet}
</Grid>

<style>
  p {
    height: 100%;
  }
  b {
    font-weight: 600;
    cursor: pointer;
  }
  b:hover {
    color: var(--accent);
  }
  .group {
    padding: 0 var(--space-3);
  }
  .examiner {
    display: flex;
    flex-direction: column;
    justify-content: flex-end;
    padding: 2px;
    line-height: 1.3;
    text-align: center;
  }
  .examiner b {
    display: -webkit-box;
    overflow: hidden;
    overflow-wrap: anywhere;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }
  .over {
    color: var(--danger);
    font-weight: 600;
  }
  .count {
    display: grid;
    place-items: center;
    background: var(--accent-soft);
    font-size: var(--text-body);
    font-weight: 500;
  }
  .typing {
    background: none;
    text-decoration: underline;
  }
</style>
