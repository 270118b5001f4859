// The roster and the staff as tables, and the lists behind their numbers.
import { groupBy } from '../../core/collections.ts';
import type { RosterFault } from '../../core/invigilation/check.ts';
import type { Shortfall } from '../../core/invigilation/shortfalls.ts';
import type { InvigilatorDuties, Post } from '../../core/invigilation/views.ts';
import { type Column, countColumn } from '../components/table-rows.ts';
import type { Detail } from '../details/detail.ts';
import { tableList } from '../details/table-list.ts';
import { counted, facts, formatDay, formatPeriod, formatTimeRange } from '../format.ts';
import type { Bar } from '../review/bars.ts';

export interface RosterRow {
  post: Post;
  /** Empty when all is well. */
  problem: string;
}

export const duties = (count: number): string => counted(count, 'duty', 'duties');
export const hoursOf = ({ period, start, end }: Post): string => formatTimeRange(period, end - start);
export const candidateList = ({ period, room }: Post): Detail => ({
  list: 'period',
  period: period.name,
  room: room.name,
});

const FAULT_WORDS: Record<RosterFault['kind'], string> = {
  'double booking': 'Double booked',
  unavailable: 'Unavailable',
  'most duties': 'Over a limit',
  'most a day': 'Over a limit',
  'no exam': 'No exam',
};

/** Faults first, then rooms with nobody, then other shortfalls, and each of these in time order. */
export function rosterRows(posts: readonly Post[], faults: readonly RosterFault[]): RosterRow[] {
  const kinds = new Map(faults.flatMap(({ kind, duties }) => duties.map((duty) => [duty, kind] as const)));
  const rows = posts.map((post) => {
    const [fault] = post.duties.flatMap((duty) => kinds.get(duty) ?? []);
    const isEmpty = post.duties.length === 0;
    const lack = isEmpty ? 'Nobody' : post.shortfall > 0 && `${post.shortfall} short`;
    return {
      post,
      problem: facts(fault && FAULT_WORDS[fault], lack),
      rank: fault ? 0 : isEmpty ? 1 : lack ? 2 : 3,
    };
  });
  return rows.sort((a, b) => a.rank - b.rank);
}

const POST_COLUMNS: Column<{ post: Post }>[] = [
  {
    title: 'Day',
    text: ({ post }) => formatDay(post.period.date),
    order: ({ post }) => post.start,
    width: '108px',
  },
  { title: 'Time', text: ({ post }) => hoursOf(post), order: ({ post }) => post.start, width: '160px' },
  { title: 'Room', text: ({ post }) => post.room.name, strong: true },
  countColumn('Candidates', ({ post }) => post.candidates),
  countColumn('Needed', ({ post }) => post.needed, '80px'),
];

export const ROSTER_COLUMNS: Column<RosterRow>[] = [
  ...POST_COLUMNS,
  {
    title: 'Invigilators',
    text: ({ post }) =>
      post.duties
        .map(({ invigilator, isPinned }) => (isPinned ? `${invigilator} (pinned)` : invigilator))
        .join('; '),
    width: '2.6fr',
  },
  { title: 'Problem', text: ({ problem }) => problem, width: '128px', strong: true, isOptional: true },
];

function limitColumn(title: string, limit: 'mostDuties' | 'mostADay'): Column<InvigilatorDuties> {
  return {
    title,
    text: ({ invigilator }) => String(invigilator[limit] ?? 'No limit'),
    order: ({ invigilator }) => invigilator[limit] ?? Number.MAX_SAFE_INTEGER,
    width: '112px',
    numeric: true,
  };
}

export const STAFF_COLUMNS: Column<InvigilatorDuties>[] = [
  { title: 'Name', text: ({ invigilator }) => invigilator.name, strong: true },
  { title: 'Department', text: ({ invigilator }) => invigilator.department },
  {
    title: 'Unavailable',
    text: ({ invigilator: { unavailable } }) =>
      unavailable.length > 0 ? counted(unavailable.length, 'period') : '',
    order: ({ invigilator }) => invigilator.unavailable.length,
    width: '120px',
    numeric: true,
  },
  limitColumn('Most duties', 'mostDuties'),
  limitColumn('Most a day', 'mostADay'),
  countColumn('Duties', (own) => own.duties.length),
];

function postList(title: string, posts: readonly Post[]): Detail {
  return tableList<{ post: Post }>({
    title,
    label: 'rooms',
    rows: posts.map((post) => ({ post })),
    columns: POST_COLUMNS,
    detailOf: ({ post }) => candidateList(post),
  });
}

export function dutyList(own: InvigilatorDuties): Detail {
  return postList(
    `${own.invigilator.name} has ${duties(own.duties.length)}`,
    own.duties.map(({ post }) => post),
  );
}

export function faultList(faults: readonly RosterFault[]): Detail {
  const sentences = faults.map(({ invigilator, kind, message }) => ({
    subject: invigilator,
    about: FAULT_WORDS[kind],
    text: message,
  }));
  const subtitle = 'Updating the roster mends these, unless the duties are pinned.';
  return {
    list: 'evidence',
    evidence: { title: 'Problems in the roster', subtitle, label: 'problems', sentences },
  };
}

export function shortfallList(shortfalls: readonly Shortfall[]): Detail {
  const sentences = shortfalls.map(({ period, missing, posts, reason }) => ({
    subject: formatPeriod(period),
    about: `${missing} short, in ${counted(posts.length, 'room')}`,
    text: reason,
  }));
  const subtitle = 'Add staff, raise their limits, or ease the staffing rule. Then update the roster.';
  return { list: 'evidence', evidence: { title: 'Shortfalls', subtitle, label: 'periods', sentences } };
}

/** A bar for each number of duties, from the fewest that anyone has to the most. */
export function loadBars(staff: readonly InvigilatorDuties[]): Bar[] {
  const byLoad = groupBy(staff, (own) => own.duties.length);
  const [fewest, most] = [Math.min(...byLoad.keys()), Math.max(...byLoad.keys())];
  return Array.from({ length: most - fewest + 1 }, (_, index) => {
    const load = fewest + index;
    const rows = byLoad.get(load) ?? [];
    const title = `${counted(rows.length, 'person has', 'people have')} ${duties(load)}`;
    return {
      label: [String(load), load === 1 ? 'duty' : 'duties'],
      value: rows.length,
      sentence: title,
      isTight: false,
      detail: () =>
        tableList({ title, label: 'invigilators', rows, columns: STAFF_COLUMNS, detailOf: dutyList }),
    };
  });
}
