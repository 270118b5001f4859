<script lang="ts">
  import DoorOpen from '@lucide/svelte/icons/door-open';
  import { getApp } from '../app-state.svelte.ts';
  import Button from '../components/Button.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import { getWorkspace } from '../workspace-state.svelte.ts';

  const app = getApp();
  const { data } = getWorkspace();

  function addRooms(): void {
    data.tab = 'rooms';
    app.screen = 'data';
  }
</script>

<EmptyState
  icon={DoorOpen}
  title="This timetable gives times only"
  text="Add rooms and schedule again, and every student gets a room and a seat."
>
  <Button onclick={addRooms}>Go to Rooms</Button>
</EmptyState>
