// What an import would do to a season. It compares the season with the result of the very edit that
// would be committed, so the preview cannot differ from the outcome.
import { indexBy } from '../collections.ts';
import { InputError } from '../errors.ts';
import { dutyKey } from '../invigilation/edits.ts';
import { type Appointment, appointmentKey, type Pair, pairKey } from '../orals/model.ts';
import { ruleKey, rulesOf } from '../rules/in-force.ts';
import type { Rule } from '../rules/rule.ts';
import { ruleSentence, strengthInWords } from '../rules/sentences.ts';
import type { Edit } from '../season/edit-schema.ts';
import { applyEdit } from '../season/edits.ts';
import { replacedTables } from '../season/import-tables.ts';
import { emptySeason, type Period, type Season } from '../season/model.ts';
import { enrolmentKey } from '../season/rows.ts';
import { typedRows } from '../season/typed.ts';
import { wishKey } from '../wishes/edits.ts';
import { timetableChanges } from './changes-timetable.ts';
import { settingRows } from './words/settings.ts';

export interface ChangeList {
  /** What the list is part of, such as "Students" or "Timetable". */
  subject: string;
  /** What follows the count, such as "added". */
  caption: string;
  /** A row with two changed details counts once, and is listed twice. */
  count: number;
  /** Something would be lost or broken. */
  isLoss: boolean;
  headings: string[];
  rows: string[][];
}

export interface Changes {
  /** None is empty. */
  lists: ChangeList[];
  /** Why the season would not take the import. */
  refusal?: string;
}

export function changesOf(before: Season, edit: Edit): Changes {
  try {
    const after = applyEdit(before, edit);
    const lists = [
      ...tableChanges(before, after),
      ...typedAndKept(after, edit),
      ...timetableChanges(before, after),
    ];
    return { lists: lists.filter(({ rows }) => rows.length > 0) };
  } catch (error) {
    if (error instanceof InputError) return { lists: [], refusal: error.message };
    throw error;
  }
}

/** The rows that Replace spares because they were typed in the app. */
function typedAndKept(after: Season, edit: Edit): ChangeList[] {
  if (edit.type !== 'import') return [];
  const none = emptySeason(after.settings);
  const kept = replacedTables(edit.tables, edit.mode, edit.keep).map((table) => [
    table,
    typedRows(after, table),
  ]);
  return tableChanges(none, { ...none, ...Object.fromEntries(kept) }).map((list) => ({
    ...list,
    caption: 'kept as typed',
  }));
}

/** By heading. The first names the row. */
type Fields<Row> = Record<string, (row: Row) => string | number | null>;

const PERIOD_FIELDS: Fields<Period> = {
  Period: (row) => row.name,
  Date: (row) => row.date,
  Start: (row) => row.start,
  Minutes: (row) => row.minutes,
};

function tableChanges(before: Season, after: Season): ChangeList[] {
  return [
    ...compare('Enrolments', before.enrolments, after.enrolments, enrolmentKey, {
      'Student ID': (row) => row.student,
      'Exam code': (row) => row.exam,
    }),
    ...compare('Students', before.students, after.students, (row) => row.id, {
      'Student ID': (row) => row.id,
      Name: (row) => row.name,
      Programme: (row) => row.programme,
      'Extra time %': (row) => row.extraTimePercent || '',
      'Rest minutes an hour': (row) => row.restMinutes || '',
      'Room kind': (row) => row.roomKind,
      'Room alone': (row) => (row.isAlone ? 'Yes' : ''),
    }),
    ...compare('Exams', before.exams, after.exams, (row) => row.code, {
      'Exam code': (row) => row.code,
      Title: (row) => row.title,
      Minutes: (row) => row.minutes,
      Department: (row) => row.department,
    }),
    ...compare('Rooms', before.rooms, after.rooms, (row) => row.name, {
      Room: (row) => row.name,
      Seats: (row) => row.seats,
      Kind: (row) => row.kind,
      Building: (row) => row.building,
      Plan: ({ plan }) => plan && `${plan.rows} × ${plan.columns}`,
      'Blocked desks': ({ plan }) => plan && plan.blocked.join(', '),
    }),
    ...compare('Periods', before.periods, after.periods, (row) => row.name, PERIOD_FIELDS),
    ...ruleChanges(before, after),
    ...compare('Invigilators', before.invigilators, after.invigilators, (row) => row.name, {
      Name: (row) => row.name,
      Department: (row) => row.department,
      Unavailable: (row) => row.unavailable.join('; '),
      'Most duties': (row) => row.mostDuties,
      'Most a day': (row) => row.mostADay,
    }),
    ...compare('Duties', before.duties, after.duties, dutyKey, {
      Invigilator: (row) => row.invigilator,
      Period: (row) => row.period,
      Room: (row) => row.room,
    }),
    ...compare('Wishes', before.wishes, after.wishes, wishKey, {
      Wish: (row) => `${row.exam || row.department} for ${row.period}`,
      Rating: (row) => row.rating,
    }),
    ...oralChanges(before, after),
    ...compare('Settings', settingRows(before.settings), settingRows(after.settings), ([name]) => name, {
      Setting: ([name]) => name,
      Value: ([, value]) => value,
    }),
  ];
}

function oralChanges(before: Season, after: Season): ChangeList[] {
  const pair = ({ group, examiner }: Pair): string => `${group} with ${examiner}`;
  const held: Fields<Appointment> = { Meeting: pair, Period: (row) => row.period };
  const pins = ({ appointments }: Season): Appointment[] => appointments.filter((row) => row.isPinned);
  const unplaced = compare('Orals timetable', before.appointments, after.appointments, appointmentKey, held);
  return [
    ...compare('Meetings', before.meetings, after.meetings, pairKey, {
      Pair: pair,
      Count: (row) => row.count,
    }),
    ...compare(
      'Meeting periods',
      before.meetingPeriods,
      after.meetingPeriods,
      (row) => row.name,
      PERIOD_FIELDS,
    ),
    ...compare('Availability', before.availability, after.availability, (row) => row.who, {
      Who: (row) => row.who,
      Unavailable: (row) => row.unavailable.join('; '),
      'Most a day': (row) => row.mostADay,
    }),
    ...compare('Members', before.members, after.members, (row) => row.student, {
      'Student ID': (row) => row.student,
      Group: (row) => row.group,
    }),
    ...compare('Fixed meetings', pins(before), pins(after), appointmentKey, held),
    ...unplaced.filter(({ isLoss }) => isLoss),
  ];
}

function ruleChanges(before: Season, after: Season): ChangeList[] {
  if (before.rules === after.rules) return [];
  // The standing rule for wishes comes and goes with them, and is no row of the files.
  const compared = (season: Season, other: Season): Rule[] =>
    rulesOf(season).filter(
      (rule) => rule.id >= 0 || rulesOf(other).some((each) => ruleKey(each) === ruleKey(rule)),
    );
  const [added, removed, changed] = compare(
    'Rules',
    compared(before, after),
    compared(after, before),
    ruleKey,
    {
      Rule: (row) => ruleSentence(row, Infinity),
      Strength: strengthInWords,
      On: (row) => (row.isOn ? 'Yes' : 'No'),
      Note: (row) => row.note,
    },
  );
  // A rule has no name to go by but its own sentence.
  const reworded = changed.rows.filter(([, detail]) => detail === 'Rule').map((row) => row.slice(2));
  const adjusted = changed.rows.filter(([, detail]) => detail !== 'Rule');
  return [
    added,
    removed,
    { ...changed, count: reworded.length, isLoss: true, headings: ['Now', 'After'], rows: reworded },
    { ...changed, caption: 'adjusted', count: new Set(adjusted.map(([rule]) => rule)).size, rows: adjusted },
  ];
}

function compare<Row>(
  subject: string,
  before: readonly Row[],
  after: readonly Row[],
  keyOf: (row: Row) => string,
  fields: Fields<Row>,
): ChangeList[] {
  if (before === after) return [];
  const headings = Object.keys(fields);
  const readers = Object.values(fields);
  const cellsOf = (row: Row): string[] => readers.map((read) => String(read(row) ?? ''));
  const unmatched = indexBy(before, keyOf);
  const added: string[][] = [];
  const changed: string[][] = [];
  for (const row of after) {
    const old = unmatched.get(keyOf(row));
    unmatched.delete(keyOf(row));
    if (old === undefined) added.push(cellsOf(row));
    else if (old !== row) {
      const [was, is] = [cellsOf(old), cellsOf(row)];
      for (const [at, heading] of headings.entries())
        if (was[at] !== is[at]) changed.push([is[0], heading, was[at], is[at]]);
    }
  }
  const changeHeadings = [headings[0], 'Detail', 'Now', 'After'];
  const removed = [...unmatched.values()].map(cellsOf);
  const changedCount = new Set(changed.map(([name]) => name)).size;
  return [
    { subject, caption: 'added', count: added.length, isLoss: false, headings, rows: added },
    { subject, caption: 'removed', count: removed.length, isLoss: true, headings, rows: removed },
    {
      subject,
      caption: 'changed',
      count: changedCount,
      isLoss: false,
      headings: changeHeadings,
      rows: changed,
    },
  ];
}
