<script lang="ts">
  import Users from '@lucide/svelte/icons/users';
  import Plus from '@lucide/svelte/icons/plus';
  import { getApp } from '../app-state.svelte.ts';
  import Button from '../components/Button.svelte';
  import DataTable from '../components/DataTable.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import { formatNumber } from '../format.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import { studentColumns } from './columns.ts';
  import StudentPanel from './StudentPanel.svelte';
  import { removeNamed } from './removal.ts';

  const app = getApp();
  const { data } = getWorkspace();
</script>

{#snippet actions()}
  {#if data.studentsWithArrangements.length > 0 || data.showsOnlyArrangements}
    <label class="row">
      <input type="checkbox" bind:checked={data.showsOnlyArrangements} />
      <span class="truncate">With arrangements ({formatNumber(data.studentsWithArrangements.length)})</span>
    </label>
  {/if}
  <Button icon={Plus} onclick={() => (data.dialog = { form: 'student' })}>Add student</Button>
{/snippet}

{#if data.students.length === 0}
  <EmptyState
    icon={Users}
    title="No students yet"
    text="Drop an enrolment list on this window and its students appear here, or add them one by one."
    children={actions}
  />
{:else}
  <div class="split">
    <DataTable
      label="students"
      rows={data.showsOnlyArrangements ? data.studentsWithArrangements : data.students}
      columns={studentColumns(data)}
      current={data.student}
      onopen={({ id }) => (data.studentId = id)}
      onremove={(rows) =>
        removeNamed(
          app,
          'students',
          rows.map(({ id }) => id),
        )}
      {actions}
    />
    {#if data.student}<StudentPanel student={data.student} />{/if}
  </div>
{/if}
