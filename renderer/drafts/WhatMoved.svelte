<script lang="ts">
  import Equal from '@lucide/svelte/icons/equal';
  import type { TimetableChanges } from '../../core/review/compare.ts';
  import DataTable from '../components/DataTable.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import { counted } from '../format.ts';
  import { affectedStudentList, moveColumns, movedCandidateList } from './change-lists.ts';
  import type { Side } from './side.ts';

  let { sides, changes }: { sides: readonly [Side, Side]; changes: TimetableChanges } = $props();

  /** A student's calendar is shown as it ends up. */
  const { workspace } = $derived(sides[1]);
</script>

{#if changes.exams.length > 0}
  <DataTable
    label="exams"
    rows={changes.exams}
    columns={moveColumns(workspace.season.rooms.length > 0)}
    onopen={(change) => workspace.show(movedCandidateList(change))}
  >
    {#snippet actions()}
      <button type="button" class="link" onclick={() => workspace.show(affectedStudentList(changes))}>
        {counted(changes.students.size, 'student is', 'students are')} affected
      </button>
    {/snippet}
  </DataTable>
{:else}
  <EmptyState
    icon={Equal}
    title="Nothing moved"
    text="Every student has the same times, rooms and seats in both."
  />
{/if}
