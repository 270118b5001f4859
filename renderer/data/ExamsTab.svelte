<script lang="ts">
  import BookOpen from '@lucide/svelte/icons/book-open';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Plus from '@lucide/svelte/icons/plus';
  import { getApp } from '../app-state.svelte.ts';
  import Button from '../components/Button.svelte';
  import DataTable from '../components/DataTable.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import { formatNumber } from '../format.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import { examColumns } from './columns.ts';
  import ExamPanel from './ExamPanel.svelte';
  import { removeNamed } from './removal.ts';

  const app = getApp();
  const { data } = getWorkspace();
</script>

{#snippet actions()}
  <Button icon={Plus} onclick={() => (data.dialog = { form: 'exam' })}>Add exam</Button>
{/snippet}

{#if data.exams.length === 0}
  <EmptyState
    icon={BookOpen}
    title="No exams yet"
    text="Drop an enrolment list on this window and its exams appear here, or add them one by one."
    children={actions}
  />
{:else}
  <div class="split">
    <DataTable
      label="exams"
      rows={data.exams}
      columns={examColumns(data)}
      current={data.exam}
      onopen={({ code }) => (data.examCode = code)}
      onremove={(rows) =>
        removeNamed(
          app,
          'exams',
          rows.map(({ code }) => code),
        )}
      {actions}
    >
      {#snippet tickedActions(rows)}
        <Button icon={Pencil} onclick={() => (data.dialog = { form: 'exam details', rows })}>
          Edit {formatNumber(rows.length)}…
        </Button>
      {/snippet}
    </DataTable>
    {#if data.exam}<ExamPanel exam={data.exam} />{/if}
  </div>
{/if}
