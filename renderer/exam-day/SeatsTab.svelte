<script lang="ts">
  import DoorOpen from '@lucide/svelte/icons/door-open';
  import EmptyState from '../components/EmptyState.svelte';
  import NoTimetable from '../timetable/NoTimetable.svelte';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import RoomSeats from './RoomSeats.svelte';

  const workspace = getWorkspace();
</script>

{#if !workspace.scheduled}
  <NoTimetable text="Once the season is scheduled, you can see each room’s seats here, and move students." />
{:else if workspace.season.rooms.length === 0}
  <EmptyState
    icon={DoorOpen}
    title="This timetable gives times only"
    text="Add rooms on the Data screen and schedule again, and every student gets a room and a seat."
  />
{:else}
  <RoomSeats />
{/if}
