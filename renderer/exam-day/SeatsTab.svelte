<script lang="ts">
  import NoRooms from '../timetable/NoRooms.svelte';
  import NoTimetable from '../timetable/NoTimetable.svelte';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import RoomSeats from './RoomSeats.svelte';

  const workspace = getWorkspace();
</script>

{#if !workspace.scheduled}
  <NoTimetable text="Once the season is scheduled, you can see each room’s seats here, and move students." />
{:else if workspace.season.rooms.length === 0}
  <NoRooms />
{:else}
  <RoomSeats />
{/if}
