<!-- Files that are for other programs to read: calendars and spreadsheets. -->
<script lang="ts">
  import CalendarDays from '@lucide/svelte/icons/calendar-days';
  import FileSpreadsheet from '@lucide/svelte/icons/file-spreadsheet';
  import FileText from '@lucide/svelte/icons/file-text';
  import Mail from '@lucide/svelte/icons/mail';
  import { subjectsOf } from '../../core/documents/offered.ts';
  import { request } from '../bridge.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import ExportButton from './ExportButton.svelte';
  import PackingChoice from './PackingChoice.svelte';
  import SettingsLink from './SettingsLink.svelte';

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

  const has = $derived(subjectsOf(workspace.season));

  const calendars = $derived(
    (
      [
        {
          audience: 'students',
          subject: 'students',
          title: 'Student calendars',
          text: has.exams ? 'Their own times, rooms and seats' : 'Their own orals',
          lack: false,
        },
        {
          audience: 'rooms',
          subject: 'exams',
          title: 'Room calendars',
          text: 'When each room is in use',
          lack: workspace.season.rooms.length === 0 && 'The season has no rooms',
        },
        {
          audience: 'invigilators',
          subject: 'exams',
          title: 'Invigilator calendars',
          text: 'Each one’s duties',
          lack: workspace.season.invigilators.length === 0 && 'Add invigilators under Exam day first',
        },
        {
          audience: 'groups',
          subject: 'orals',
          title: 'Group calendars',
          text: 'Each group’s meetings',
          lack: false,
        },
        {
          audience: 'examiners',
          subject: 'orals',
          title: 'Examiner calendars',
          text: 'Each examiner’s meetings',
          lack: false,
        },
      ] as const
    ).filter(({ subject }) => has[subject]),
  );
</script>

<div class="columns">
  <section class="card">
    <header class="row">
      <div class="fill">
        <h2>Calendars</h2>
        <p class="muted">
          An .ics file each. Time zone: {data.settings.timeZone}. <SettingsLink
            label="Change the time zone"
          />
        </p>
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
    {#if has.students}
      <ExportButton
        icon={Mail}
        title="Mail-merge sheet"
        text="A row for each student, with all their exams"
        save={() => request('saveWorkbook', { document: 'mailMerge', paper: publish.paper })}
      />
    {/if}
    {#if has.exams}
      {#each FILES as { kind, ...button } (kind)}
        <ExportButton {...button} save={() => request('exportFile', kind)} />
      {/each}
    {/if}
    {#if has.orals}
      <ExportButton
        icon={FileSpreadsheet}
        title="Meetings workbook"
        text="Every meeting, ready to sort and filter"
        save={() => request('saveWorkbook', { document: 'meetings', paper: publish.paper })}
      />
      <ExportButton
        icon={FileText}
        title="Meetings CSV"
        text="Who meets whom, and when"
        save={() => request('exportFile', 'meetingsCsv')}
      />
    {/if}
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
