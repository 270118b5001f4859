<script lang="ts">
  import CalendarDays from '@lucide/svelte/icons/calendar-days';
  import { getApp } from '../app-state.svelte.ts';
  import Button from '../components/Button.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import NoTimetable from '../timetable/NoTimetable.svelte';
  import { getWorkspace } from '../workspace-state.svelte.ts';

  const THEN = 'here and export PDFs, Excel, CSV and calendars.';

  const app = getApp();
  const workspace = getWorkspace();
  const { exams, meetings } = $derived(workspace.season);
</script>

{#if meetings.length > 0 && exams.length === 0}
  <EmptyState
    icon={CalendarDays}
    title="There is no timetable yet"
    text="Once the meetings are planned, you can print them {THEN}"
  >
    <Button variant="primary" onclick={() => (app.screen = 'orals')}>Go to Orals</Button>
  </EmptyState>
{:else}
  <NoTimetable text="Once the season is scheduled, you can print it {THEN}" />
{/if}
