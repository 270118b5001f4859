<script lang="ts">
  import CalendarDays from '@lucide/svelte/icons/calendar-days';
  import { getApp } from '../app-state.svelte.ts';
  import Button from '../components/Button.svelte';
  import EmptyState from '../components/EmptyState.svelte';

  let { text }: { text: string } = $props();
  const app = getApp();
</script>

<EmptyState icon={CalendarDays} title="There is no timetable yet" {text}>
  <Button variant="primary" onclick={() => (app.screen = 'schedule')}>Go to Schedule</Button>
</EmptyState>
