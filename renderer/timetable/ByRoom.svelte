<!-- One day's periods across, and the rooms down. -->
<script lang="ts">
  import { timetableByDay } from '../../core/timetable/views.ts';
  import Choices from '../components/Choices.svelte';
  import { counted, facts, formatDayOfMonth, formatPeriod } from '../format.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import { getBoard } from './board-state.svelte.ts';
  import { narrowed, roomCell } from './board.ts';
  import BoardFrame from './BoardFrame.svelte';
  import { isFiltering } from './filter.ts';
  import NoRooms from './NoRooms.svelte';
  import RoomCell from './RoomCell.svelte';

  const { timetable } = getWorkspace();
  const board = getBoard();

  const days = $derived(
    timetableByDay(board.season).map(({ date, periods }) => {
      const found = periods.flatMap(({ exams }) => exams).filter(({ exam }) => board.matches.has(exam.code));
      const count = isFiltering(timetable.filter) && found.length > 0 ? ` (${found.length})` : '';
      return { value: date, title: formatDayOfMonth(date) + count };
    }),
  );
</script>

{#if board.rooms.length > 0}
  <div class="days">
    <Choices
      label="Day"
      choices={days}
      bind:value={() => board.day.date, (date) => (timetable.date = date)}
    />
  </div>
  <BoardFrame label="Timetable by room">
    <table class="small" style:--periods={board.day.periods.length}>
      <thead>
        <tr>
          <th scope="col" class="room">Room</th>
          {#each board.day.periods as { period } (period.name)}<th scope="col">
              {formatPeriod(period)}
            </th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each board.rooms as row (row.room.name)}
          {@const { name, seats, kind } = row.room}
          <tr>
            <th scope="row">
              <p class="truncate" title={name}>{name}</p>
              <p class="muted truncate">{facts(counted(seats, 'seat'), kind)}</p>
            </th>
            {#each board.day.periods as { period } (period.name)}
              <RoomCell room={name} cell={narrowed(roomCell(board.season, row, period), board.matches)} />
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </BoardFrame>
{:else}
  <NoRooms />
{/if}

<style>
  .days {
    flex: none;
    overflow-x: auto;
  }
  table {
    width: 100%;
    min-width: calc(136px + var(--periods) * 300px);
    border-spacing: 0;
    table-layout: fixed;
  }
  th {
    position: sticky;
    z-index: 1;
    padding: var(--space-1) var(--space-2);
    background: var(--surface-sunken);
    font-weight: 600;
    text-align: start;
    vertical-align: top;
  }
  thead th {
    top: 0;
    z-index: 2;
    font-size: var(--text-body);
  }
  tbody th {
    left: 0;
    border-top: 1px solid var(--border);
  }
  .room {
    width: 136px;
  }
  .muted {
    font-weight: 400;
  }
</style>
