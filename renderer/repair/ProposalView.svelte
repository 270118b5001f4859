<!-- What a repair would change. -->
<script lang="ts">
  import { compareTimetables, type ExamChange } from '../../core/review/compare.ts';
  import { changesBetween } from '../../core/versions/changes.ts';
  import Figure from '../components/Figure.svelte';
  import Notice from '../components/Notice.svelte';
  import Tabs from '../components/Tabs.svelte';
  import { tableList } from '../details/table-list.ts';
  import { affectedStudentList, moveColumns, movedCandidateList } from '../drafts/change-lists.ts';
  import CompareFigures from '../drafts/CompareFigures.svelte';
  import { sideShowing } from '../drafts/side.ts';
  import SideDetails from '../drafts/SideDetails.svelte';
  import WhatMoved from '../drafts/WhatMoved.svelte';
  import { counted, noun } from '../format.ts';
  import { invigilatorsToTellList, studentsToTellList } from '../versions/change-lists.ts';
  import type { Proposal } from './repair-state.svelte.ts';

  let { proposal }: { proposal: Proposal } = $props();

  // The dialog shows its progress between two proposals, so this is made anew for each.
  // svelte-ignore state_referenced_locally
  const { before, after, result } = proposal;
  const sides = [
    sideShowing(before, 'As it is', 'the timetable as it is'),
    sideShowing(after, 'Repaired', 'the repaired timetable'),
  ] as const;
  const { workspace } = sides[1];
  workspace.search.adopt(result);

  const changes = compareTimetables(before, after);
  const placed = changes.exams.filter((change) => change.after);
  const moved = placed.filter(({ hasNewTime }) => hasNewTime);
  const roomed = placed.filter(({ hasNewTime, hasNewRooms }) => !hasNewTime && hasNewRooms);
  const leftOut = workspace.unplaced.length;
  const last = after.versions.length;
  const sinceLast = last > 0 ? changesBetween(after, last, last + 1) : undefined;
  const toTell = sinceLast?.students.length ?? changes.students.size;

  const tabs = [
    { id: 'moved', title: 'What changes', count: changes.exams.length },
    { id: 'figures', title: 'Figures before and after' },
  ] as const;
  let view = $state<'moved' | 'figures'>('moved');
</script>

{#snippet examFigure(rows: readonly ExamChange[], what: string)}
  {@const caption = `${noun(rows.length, 'exam gets', 'exams get')} ${what}`}
  {@const list = {
    title: `${counted(rows.length, 'exam gets', 'exams get')} ${what}`,
    label: 'exams',
    rows,
    columns: moveColumns(after.rooms.length > 0),
    detailOf: movedCandidateList,
  }}
  <Figure value={rows.length} {caption} onclick={() => workspace.show(tableList(list))} />
{/snippet}

{#if leftOut > 0}
  <Notice tone="warning">
    This repair has no clash and breaks no must, but it leaves out {counted(leftOut, 'exam')}.
    <button type="button" class="link" onclick={() => workspace.show({ list: 'unplaced' })}>
      See which, and why
    </button>
  </Notice>
{:else}
  <Notice tone="success">
    Every exam is placed, and a separate check found no problem. Everyone who is not listed keeps their time,
    room and seat.
  </Notice>
{/if}
<div class="columns">
  {@render examFigure(moved, 'a new time')}
  {#if after.rooms.length > 0}{@render examFigure(roomed, 'only new rooms')}{/if}
  <Figure
    value={toTell}
    caption="{noun(toTell, 'student')} {sinceLast ? `to tell, since version ${last}` : 'affected'}"
    onclick={() => workspace.show(sinceLast ? studentsToTellList(sinceLast) : affectedStudentList(changes))}
  />
  {#if sinceLast?.invigilators.length}
    {@const { length } = sinceLast.invigilators}
    <Figure
      value={length}
      caption="{noun(length, 'invigilator')} to tell"
      onclick={() => workspace.show(invigilatorsToTellList(sinceLast))}
    />
  {/if}
</div>
<Tabs label="Repair" {tabs} bind:selected={view}>
  {#if view === 'moved'}<WhatMoved {sides} {changes} />{:else}<CompareFigures {sides} />{/if}
</Tabs>

{#each sides as side (side)}<SideDetails {side} />{/each}
