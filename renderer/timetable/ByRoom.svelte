<!-- One day's periods across, and the rooms down. -->
<script lang="ts">
  import { timetableByDay } from '../../core/timetable/views.ts';
  import Choices from '../components/Choices.svelte';
  import { formatDayOfMonth, formatPeriod } from '../format.ts';
  import { getWorkspace } from '../workspace-state.svelte.ts';
  import { getBoard } from './board-state.svelte.ts';
  import { narrowed, roomCell } from './board.ts';
  import BoardFrame from './BoardFrame.svelte';
  import { isFiltering } from './filter.ts';
  import NoRooms from './NoRooms.svelte';
  import RoomRow from './RoomRow.svelte';

  const { timetable } = getWorkspace();
  const board = getBoard();

  const days = $derived(
    timetableByDay(board.season).map(({ date, periods }) => {
      const found = periods.flatMap(({ exams }) => exams).filter(({ exam }) => board.matches.has(exam.code));
      const count = isFiltering(timetable.filter) && found.length > 0 ? ` (${found.length})` : '';
      return { value: date, title: formatDayOfMonth(date) + count };
    }),
  );

  /** These fill the view at once, before any row has learnt where it is. */
  const FIRST_ROWS = 10;
  const rows = $derived(
    board.rooms.map((row) => ({
      room: row.room,
      cells: board.day.periods.map(({ period }) =>
        narrowed(roomCell(board.season, row, period), board.matches),
      ),
    })),
  );
  const firstInUse = $derived(rows.findIndex(({ cells }) => cells.some(({ cards }) => cards.length > 0)));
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
          <th scope="col">Room</th>
          {#each board.day.periods as { period } (period.name)}<th scope="col">
              {formatPeriod(period)}
            </th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each rows as { room, cells }, index (room.name)}
          <RoomRow
            {room}
            {cells}
            isWanted={index < FIRST_ROWS || index === firstInUse || index === board.carry?.lane}
          />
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
  /* Rows are laid out one by one, so that drawing one does not lay out all the others again. */
  table,
  tbody {
    display: block;
  }
  table {
    min-width: calc(136px + var(--periods) * 300px);
  }
  table :global(tr) {
    display: grid;
    grid-template-columns: 136px repeat(var(--periods), minmax(0, 1fr));
  }
  thead {
    position: sticky;
    top: 0;
    z-index: 2;
    display: block;
  }
  th {
    padding: var(--space-1) var(--space-2);
    background: var(--surface-sunken);
    font-size: var(--text-body);
    font-weight: 600;
    text-align: start;
  }
</style>
