<script lang="ts">
  import DataTable from '../components/DataTable.svelte';
  import Dialog from '../components/Dialog.svelte';
  import { facts } from '../format.ts';
  import StudentCalendar from '../timetable/StudentCalendar.svelte';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import { candidateColumns, PAIR_COLUMNS, STUDENT_COLUMNS } from './columns.ts';
  import type { Detail } from './detail.ts';
  import ExamTable from './ExamTable.svelte';
  import { listingOf } from './listings.ts';
  import SentenceList from './SentenceList.svelte';
  import UnplacedList from './UnplacedList.svelte';

  let { detail }: { detail: Detail } = $props();

  const workspace = getWorkspace();
  const listing = $derived(listingOf(detail, workspace.season, workspace.faults));
  const showStudent = (student: string): void => workspace.show({ list: 'student', student });
</script>

<Dialog
  title={listing?.title ?? 'This is no longer in the timetable'}
  subtitle={facts(workspace.standsFor, listing?.subtitle)}
  size={listing?.of === 'one student' ? 'medium' : 'large'}
  tall={listing && listing.of !== 'one student'}
  onclose={() => workspace.closeDetail(detail)}
>
  {#if listing?.of === 'pairs'}
    <DataTable
      label="students"
      rows={listing.rows}
      columns={PAIR_COLUMNS}
      onopen={(row) => showStudent(row.student)}
    />
  {:else if listing?.of === 'students'}
    <DataTable
      label="students"
      rows={listing.rows}
      columns={STUDENT_COLUMNS}
      onopen={(row) => showStudent(row.student.id)}
    />
  {:else if listing?.of === 'candidates'}
    <DataTable
      label="students"
      rows={listing.rows}
      columns={candidateColumns(workspace.season.rooms.length > 0)}
      onopen={(row) => showStudent(row.student.id)}
    />
  {:else if listing?.of === 'exams'}
    <ExamTable rows={listing.rows} />
  {:else if listing?.of === 'faults'}
    <SentenceList
      label="problems"
      rows={listing.rows.map(({ exams, message }) => ({ subject: exams.join(', '), text: message }))}
    />
  {:else if listing?.of === 'table'}
    {@const { label, rows, columns, detailOf } = listing.table}
    <DataTable {label} {rows} {columns} sort={null} onopen={(row) => workspace.show(detailOf(row))} />
  {:else if listing?.of === 'evidence'}
    {@const { evidence } = listing}
    {#if 'names' in evidence}
      <DataTable label={evidence.label} rows={evidence.names} columns={evidence.columns} />
    {:else}
      <SentenceList label={evidence.label} rows={evidence.sentences} />
    {/if}
  {:else if listing?.of === 'unplaced'}
    <UnplacedList />
  {:else if listing}
    <StudentCalendar timetable={listing.timetable} />
  {/if}
</Dialog>
