<script lang="ts">
  import ListChecks from '@lucide/svelte/icons/list-checks';
  import Plus from '@lucide/svelte/icons/plus';
  import { getApp } from '../app-state.svelte.ts';
  import Button from '../components/Button.svelte';
  import DataTable from '../components/DataTable.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import { enrolmentColumns } from './columns.ts';
  import { withdraw } from './removal.ts';
  import StudentPanel from './StudentPanel.svelte';

  const app = getApp();
  const { data } = getWorkspace();
</script>

{#snippet actions()}
  <Button icon={Plus} onclick={() => (data.dialog = { form: 'enrol' })}>Add enrolments</Button>
{/snippet}

{#if data.enrolments.length === 0}
  <EmptyState
    icon={ListChecks}
    title="No enrolments yet"
    text="An enrolment says that one student sits one exam. Drop your student system’s export on this window."
    children={actions}
  />
{:else}
  <div class="split">
    <DataTable
      label="enrolments"
      rows={data.enrolments}
      columns={enrolmentColumns(data)}
      onopen={({ student }) => (data.studentId = student)}
      onremove={(rows) => withdraw(app, rows)}
      {actions}
    />
    {#if data.student}<StudentPanel student={data.student} />{/if}
  </div>
{/if}
