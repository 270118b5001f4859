// The figures about rooms, and the lists behind them.
import { type Opening, type Part, roomFigures } from '../../core/review/rooms.ts';
import { TIDINESS } from '../../core/schedule/costs.ts';
import type { Period, Season } from '../../core/season/model.ts';
import { startMinute } from '../../core/season/time.ts';
import { lengthInWords } from '../../core/season/wording.ts';
import { type Column, countColumn } from '../components/table-rows.ts';
import type { Detail } from '../details/detail.ts';
import { type TableList, tableList } from '../details/table-list.ts';
import { formatNumber, formatPeriod, noun } from '../format.ts';

interface RoomList {
  value: number;
  caption: string;
  detail: Detail;
}

function whenColumn<Row>(periodOf: (row: Row) => Period): Column<Row> {
  return {
    title: 'When',
    text: (row) => formatPeriod(periodOf(row)),
    order: (row) => startMinute(periodOf(row)),
    width: '176px',
  };
}

const OPENINGS: Omit<TableList<Opening>, 'title' | 'rows'> = {
  label: 'rooms',
  columns: [
    whenColumn(({ period }) => period),
    { title: 'Room', text: ({ room }) => room.name, strong: true },
    { title: 'Exams', text: ({ papers }) => papers.map(({ name }) => name).join(', ') },
    { title: 'Lengths', text: ({ lengths }) => lengths.map(lengthInWords).join(', ') },
    countColumn('Students', ({ candidates }) => candidates),
    countColumn('Seats', ({ room }) => room.seats, '72px'),
  ],
  detailOf: ({ period, room }) => ({ list: 'period', period: period.name, room: room.name }),
};

const describePart = ({ room, candidates }: Part): string =>
  `${formatNumber(candidates)} in ${room.name} (${room.building || 'no building'})`;

const SPLITS: Omit<TableList<Part[]>, 'rows'> = {
  title: 'Exams split across buildings',
  label: 'exams',
  columns: [
    { title: 'Exam', text: ([{ paper }]) => paper.name, strong: true },
    whenColumn(([{ paper }]) => paper.period),
    { title: 'Rooms', text: (parts) => parts.map(describePart).join(', '), width: '4fr' },
  ],
  detailOf: ([{ paper }]) => ({ list: 'exam', exam: paper.codes[0] }),
};

const REMAINDERS: Omit<TableList<Part>, 'rows'> = {
  title: 'Small parts of split exams',
  subtitle: `Rooms that hold fewer than ${TIDINESS.fewestSeats} of a split exam’s students, not counting those who are apart for their arrangements.`,
  label: 'rooms',
  columns: [
    { title: 'Exam', text: ({ paper }) => paper.name, strong: true },
    whenColumn(({ paper }) => paper.period),
    { title: 'Room', text: ({ room }) => room.name },
    countColumn('Students', ({ candidates }) => candidates),
    countColumn('Out of', ({ paper }) => paper.candidates),
  ],
  detailOf: ({ paper }) => ({ list: 'exam', exam: paper.codes[0] }),
};

function figure<Row>(list: TableList<Row>, one: string, many: string): RoomList {
  const value = list.rows.length;
  return { value, caption: noun(value, one, many), detail: tableList(list) };
}

export function roomLists(season: Season): RoomList[] {
  const { opened, acrossBuildings, remainders, mixedLengths } = roomFigures(season);
  const subtitle = 'A room counts once for each period.';
  return [
    figure(
      { ...OPENINGS, title: 'Rooms opened', subtitle, rows: opened },
      'room is opened',
      'rooms are opened, over all periods',
    ),
    figure(
      { ...SPLITS, rows: acrossBuildings },
      'exam is split across buildings',
      'exams are split across buildings',
    ),
    figure(
      { ...REMAINDERS, rows: remainders },
      `split leaves under ${TIDINESS.fewestSeats} students in a room`,
      `splits leave under ${TIDINESS.fewestSeats} students in a room`,
    ),
    figure(
      { ...OPENINGS, title: 'Rooms with mixed lengths', subtitle, rows: mixedLengths },
      'room has exams of mixed lengths',
      'rooms have exams of mixed lengths',
    ),
  ];
}
