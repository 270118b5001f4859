<script lang="ts">
  import CalendarDays from '@lucide/svelte/icons/calendar-days';
  import FileSpreadsheet from '@lucide/svelte/icons/file-spreadsheet';
  import FileText from '@lucide/svelte/icons/file-text';
  import { getApp } from '../app-state.svelte.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';

  const app = getApp();
  const { publish, data } = getWorkspace();

  const exports = $derived([
    {
      kind: 'timetableXlsx',
      icon: FileSpreadsheet,
      title: 'Excel workbook',
      text: 'The timetable, ready to sort and filter',
    },
    { kind: 'timetableCsv', icon: FileText, title: 'Timetable CSV', text: 'When and where each exam is' },
    { kind: 'seatsCsv', icon: FileText, title: 'Seats CSV', text: 'A row for each student at each exam' },
    {
      kind: 'calendars',
      icon: CalendarDays,
      title: 'Calendars',
      text: `An .ics file each, in ${data.settings.timeZone} time`,
    },
  ] as const);
</script>

<section class="card">
  <h2>Export</h2>
  {#each exports as { kind, icon: Icon, title, text } (kind)}
    <button
      type="button"
      class="row"
      aria-disabled={app.task !== null}
      onclick={() => app.runTask(`Exporting: ${title}`, () => publish.export(kind))}
    >
      <Icon size={20} strokeWidth={1.5} color="var(--accent)" aria-hidden="true" />
      <span><strong>{title}…</strong> <span class="muted small">{text}</span></span>
    </button>
  {/each}
</section>

<style>
  section {
    padding: var(--space-4) var(--space-2) var(--space-2);
  }
  h2 {
    margin: 0 var(--space-2) var(--space-1);
  }
  button {
    gap: var(--space-3);
    width: 100%;
    padding: var(--space-2);
    border-radius: var(--radius);
  }
  button:hover {
    background: var(--surface-hover);
  }
  button[aria-disabled='true'] {
    opacity: 0.45;
  }
  strong {
    display: block;
    font-weight: 550;
  }
</style>
