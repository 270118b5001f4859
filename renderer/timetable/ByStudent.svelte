<script lang="ts">
  import FileDown from '@lucide/svelte/icons/file-down';
  import { timetableByStudent } from '../../core/timetable/views.ts';
  import { getApp } from '../app-state.svelte.ts';
  import Button from '../components/Button.svelte';
  import DataTable from '../components/DataTable.svelte';
  import { describeStudent } from '../describe.ts';
  import { STUDENT_COLUMNS } from '../details/columns.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import StudentCalendar from './StudentCalendar.svelte';

  const app = getApp();
  const workspace = getWorkspace();
  const byId = $derived(timetableByStudent(workspace.season));
  const rows = $derived([...byId.values()]);
  const current = $derived(byId.get(workspace.timetable.student ?? '') ?? rows[0]);

  function publish(): void {
    workspace.publish.choose('students', { person: current.student.id });
    app.screen = 'publish';
  }
</script>

<div class="split">
  <div class="students stack">
    <DataTable
      label="students"
      {rows}
      columns={STUDENT_COLUMNS}
      {current}
      onopen={({ student }) => (workspace.timetable.student = student.id)}
    />
  </div>
  {#if current}
    <section class="own card stack fill" aria-label="The student’s timetable">
      <header class="row">
        <div class="fill">
          <h2>{current.student.name || current.student.id}</h2>
          <p class="muted">{describeStudent(current.student)}</p>
        </div>
        <Button icon={FileDown} onclick={publish}>Print or save…</Button>
      </header>
      <StudentCalendar timetable={current} />
    </section>
  {/if}
</div>

<style>
  .students {
    flex: none;
    width: 380px;
  }
  .own {
    padding: var(--space-3) var(--space-4);
    overflow-y: auto;
  }
</style>
