<script lang="ts">
  import DoorOpen from '@lucide/svelte/icons/door-open';
  import { timetableByRoom, type RoomTimetable } from '../../core/timetable/views.ts';
  import DataTable from '../components/DataTable.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import { countColumn, type Column } from '../components/table-rows.ts';
  import { counted, facts } from '../format.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import { board } from './board.ts';
  import Board from './Board.svelte';

  const COLUMNS: Column<RoomTimetable>[] = [
    { title: 'Room', text: ({ room }) => room.name, strong: true },
    countColumn('Seats', ({ room }) => room.seats, '72px'),
  ];

  const workspace = getWorkspace();
  const rooms = $derived(timetableByRoom(workspace.season).toSorted((a, b) => b.room.seats - a.room.seats));
  const current = $derived(rooms.find(({ room }) => room.name === workspace.timetable.room) ?? rooms.at(0));
</script>

{#if current}
  {@const { room, periods } = current}
  <div class="split">
    <div class="rooms stack">
      <DataTable
        label="rooms"
        rows={rooms}
        columns={COLUMNS}
        sort={{ column: 1, descending: true }}
        {current}
        onopen={(row) => (workspace.timetable.room = row.room.name)}
      />
    </div>
    <div class="stack fill">
      <header class="row">
        <h2 class="truncate">{room.name}</h2>
        <span class="muted">
          {facts(counted(room.seats, 'seat'), room.kind, `used in ${counted(periods.length, 'period')}`)}
        </span>
      </header>
      <Board days={board(workspace.season, current)} room={room.name} />
    </div>
  </div>
{:else}
  <EmptyState
    icon={DoorOpen}
    title="This timetable gives times only"
    text="Add rooms on the Data screen and schedule again, and every student gets a room and a seat."
  />
{/if}

<style>
  .rooms {
    flex: none;
    width: 280px;
  }
  header {
    gap: var(--space-3);
    height: var(--control-height);
  }
</style>
