// The sheets of orals and wishes, as Sittings also reads them.
import { joinNames } from '../import/values/name-lists.ts';
import { EMPTY_MARK } from '../import/words/rules.ts';
import type { Period, Season } from '../season/model.ts';
import { inTimeOrder } from '../season/time.ts';
import { column, type Table } from './table.ts';

export function periodsTable(name: string, periods: readonly Period[]): Table {
  return {
    name,
    columns: [column('Period'), column('Date', 'date'), column('Start', 'time'), column('Minutes', 'number')],
    rows: inTimeOrder(periods).map((row) => [row.name, row.date, row.start, row.minutes]),
  };
}

export function wishesTable({ wishes, exams }: Season): Table {
  const departments = new Set(['', ...exams.map(({ department }) => department)]);
  return {
    name: 'Wishes',
    columns: [column('Department'), column('Exam code'), column('Period'), column('Rating', 'number')],
    rows: wishes.map(({ department, exam, period, rating }) => [
      departments.has(department) ? department : department + EMPTY_MARK,
      exam,
      period,
      rating,
    ]),
  };
}

export const MEETING_PERIODS = 'Meeting periods';

export function oralTables(season: Season): Table[] {
  const periodNames = new Set(season.meetingPeriods.map(({ name }) => name));
  return [
    {
      name: 'Meetings',
      columns: [column('Group'), column('Examiner'), column('Count', 'number')],
      rows: season.meetings.map(({ group, examiner, count }) => [group, examiner, count]),
    },
    periodsTable(MEETING_PERIODS, season.meetingPeriods),
    {
      name: 'Availability',
      columns: [column('Who'), column('Unavailable'), column('Most a day', 'number')],
      rows: season.availability.map(({ who, unavailable, mostADay }) => [
        who,
        joinNames(unavailable, (name) => periodNames.has(name)),
        mostADay,
      ]),
    },
    {
      name: 'Fixed',
      columns: [column('Group'), column('Examiner'), column('Period')],
      rows: season.appointments
        .filter(({ isPinned }) => isPinned)
        .map(({ group, examiner, period }) => [group, examiner, period]),
    },
    {
      name: 'Members',
      columns: [column('Group'), column('Student ID')],
      rows: season.members.map(({ group, student }) => [group, student]),
    },
  ];
}

export const ORALS_NOTES = [
  'Only Meetings is needed to begin. The rest can be typed in Sittings, and this sheet is not read.',
  'Meetings: one row for each group and examiner who must meet, with how many times. An empty count is 1.',
  'A group may be a class or a single candidate, and an examiner a teacher. No name may be on both sides.',
  'Meeting periods: one row for each time at which meetings may be held. They may not overlap.',
  'Availability: Who is a group or an examiner. Unavailable lists periods’ names or whole dates, with semicolons between them.',
  'Fixed: meetings that must be held in a given period.',
  'Members: the students of each group, so that their orals and their written exams never overlap.',
];
