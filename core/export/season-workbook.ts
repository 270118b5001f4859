// A season's data as the workbook that Sittings also reads.
import { joinNames } from '../import/values/name-lists.ts';
import { settingRows } from '../import/words/settings.ts';
import { RULE_KINDS } from '../rules/rule.ts';
import { emptySeason, type Season } from '../season/model.ts';
import {
  MEETING_PERIODS,
  ORALS_NOTES,
  oralTables,
  periodsTable,
  wishesTable,
} from './season-workbook-orals.ts';
import { columnsOfKind, rulesTable } from './season-workbook-rules.ts';
import { column, type Table } from './table.ts';
import { type NewZipEntry, xlsxBytes } from './xlsx.ts';

const NOTES = [
  'Only Enrolments is needed to begin. The rest can be typed in Sittings, and this sheet is not read.',
  'Enrolments: one row for each exam that a student sits.',
  'Students: extra time is a percentage. A student with a room kind always sits in a room of that kind.',
  'Rest breaks are minutes for each hour of an exam, such as 10. Room alone is yes or no.',
  'Exams: an exam without minutes has the default length.',
  'Rooms: leave the kind empty for an ordinary room.',
  'Rows and Columns lay a room out as a plan. Blocked desks are named by column and row, such as B3, C4 or A1:A4.',
  'Invigilators: Unavailable lists periods’ names or whole dates, with semicolons between them. An empty limit is no limit.',
  'Periods: one row for each time at which exams may start.',
  'Rules: one row for each rule. Put a semicolon between several names in a cell.',
  'Strength is must, prefer strongly, prefer or prefer slightly; empty is must. On is yes or no; empty is yes.',
  'Unless a row says otherwise, Sittings prefers that no student has exams on the same day or on consecutive days.',
  'These are the rules, each with the columns that it uses. Those in brackets may be left empty, and then mean all.',
  ...RULE_KINDS.map(columnsOfKind),
];

function notesTable(notes: readonly string[]): Table {
  return {
    name: 'Notes',
    columns: [column('How to fill in this workbook')],
    rows: notes.map((note) => [note]),
  };
}

const BLANK = emptySeason({ uid: 'template', timeZone: 'UTC' });

export function seasonWorkbook(season: Season, newEntry?: NewZipEntry): Uint8Array {
  // Without a sheet of their own, the orals could be given the written exams' periods.
  const keepsPeriodsApart = season.meetings.length > 0 && season.periods.length > 0;
  return xlsxBytes(
    [
      ...dataTables(season),
      ...[wishesTable(season), ...oralTables(season)].filter(
        ({ name, rows }) => rows.length > 0 || (name === MEETING_PERIODS && keepsPeriodsApart),
      ),
      { name: 'Settings', columns: [column('Setting'), column('Value')], rows: settingRows(season.settings) },
    ],
    newEntry,
  );
}

export function templateWorkbook(): Uint8Array {
  return xlsxBytes([...dataTables(BLANK), notesTable(NOTES)]);
}

export function meetingsTemplate(): Uint8Array {
  return xlsxBytes([...oralTables(BLANK), notesTable(ORALS_NOTES)]);
}

function dataTables(season: Season): Table[] {
  const periodNames = new Set(season.periods.map(({ name }) => name));
  return [
    {
      name: 'Enrolments',
      columns: [column('Student ID'), column('Exam code')],
      rows: season.enrolments.map(({ student, exam }) => [student, exam]),
    },
    {
      name: 'Students',
      columns: [
        column('Student ID'),
        column('Name'),
        column('Programme'),
        column('Extra time %', 'number'),
        column('Rest minutes an hour', 'number'),
        column('Room kind'),
        column('Room alone'),
      ],
      rows: season.students.map((row) => [
        row.id,
        row.name,
        row.programme,
        row.extraTimePercent || null,
        row.restMinutes || null,
        row.roomKind,
        row.isAlone ? 'Yes' : '',
      ]),
    },
    {
      name: 'Exams',
      columns: [column('Exam code'), column('Title'), column('Minutes', 'number'), column('Department')],
      rows: season.exams.map(({ code, title, minutes, department }) => [code, title, minutes, department]),
    },
    {
      name: 'Rooms',
      columns: [
        column('Room'),
        column('Seats', 'number'),
        column('Kind'),
        column('Building'),
        column('Rows', 'number'),
        column('Columns', 'number'),
        column('Blocked desks'),
      ],
      rows: season.rooms.map(({ name, seats, kind, building, plan }) => [
        name,
        seats,
        kind,
        building,
        plan?.rows ?? null,
        plan?.columns ?? null,
        plan?.blocked.join(', ') ?? '',
      ]),
    },
    periodsTable('Periods', season.periods),
    rulesTable(season),
    {
      name: 'Invigilators',
      columns: [
        column('Name'),
        column('Department'),
        column('Unavailable'),
        column('Most duties', 'number'),
        column('Most a day', 'number'),
      ],
      rows: season.invigilators.map((row) => [
        row.name,
        row.department,
        joinNames(row.unavailable, (name) => periodNames.has(name)),
        row.mostDuties,
        row.mostADay,
      ]),
    },
  ];
}
