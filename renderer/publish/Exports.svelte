<!-- Files that are for other programs to read: calendars and spreadsheets. -->
<script lang="ts">
  import CalendarDays from '@lucide/svelte/icons/calendar-days';
  import FileSpreadsheet from '@lucide/svelte/icons/file-spreadsheet';
  import FileText from '@lucide/svelte/icons/file-text';
  import Mail from '@lucide/svelte/icons/mail';
  import { request } from '../bridge.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import ExportButton from './ExportButton.svelte';
  import PackingChoice from './PackingChoice.svelte';

  const FILES = [
    {
      kind: 'timetableXlsx',
      icon: FileSpreadsheet,
      title: 'Excel workbook',
      text: 'The timetable, ready to sort and filter',
    },
    { kind: 'timetableCsv', icon: FileText, title: 'Timetable CSV', text: 'When and where each exam is' },
    { kind: 'seatsCsv', icon: FileText, title: 'Seats CSV', text: 'A row for each student at each exam' },
  ] as const;

  const workspace = getWorkspace();
  const { publish, data } = workspace;

  const calendars = $derived([
    {
      audience: 'students',
      title: 'Student calendars',
      text: 'Their own times, rooms and seats',
      lack: false,
    },
    {
      audience: 'rooms',
      title: 'Room calendars',
      text: 'When each room is in use',
      lack: workspace.season.rooms.length === 0 && 'The season has no rooms',
    },
    {
      audience: 'invigilators',
      title: 'Invigilator calendars',
      text: 'Each one’s duties',
      lack: workspace.season.invigilators.length === 0 && 'Add invigilators under Exam day first',
    },
  ] as const);
</script>

<div class="columns">
  <section class="card">
    <header class="row">
      <div class="fill">
        <h2>Calendars</h2>
        <p class="muted">An .ics file each, for exams in {data.settings.timeZone} time.</p>
      </div>
      <PackingChoice />
    </header>
    {#each calendars as { audience, title, text, lack } (audience)}
      <ExportButton
        icon={CalendarDays}
        {title}
        text={lack || text}
        disabled={Boolean(lack)}
        save={() => request('saveCalendars', { audience, packing: publish.packing })}
      />
    {/each}
  </section>
  <section class="card">
    <header>
      <h2>Spreadsheets</h2>
      <p class="muted">The whole season, for emails and other systems.</p>
    </header>
    <ExportButton
      icon={Mail}
      title="Mail-merge sheet"
      text="A row for each student, with all their exams"
      save={() => request('saveWorkbook', { document: 'mailMerge', paper: publish.paper })}
    />
    {#each FILES as { kind, ...button } (kind)}
      <ExportButton {...button} save={() => request('exportFile', kind)} />
    {/each}
  </section>
</div>

<style>
  section {
    padding: var(--space-4) var(--space-2) var(--space-2);
  }
  header {
    margin: 0 var(--space-2) var(--space-2);
  }
</style>
