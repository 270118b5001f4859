// Which rows were added in the app, so that an import which replaces a table can spare them.
import { appointmentKey, pairKey } from '../orals/model.ts';
import { wishKey } from '../wishes/edits.ts';
import type { Enrolment, RowTable, Season, TypedMark } from './model.ts';
import { enrolmentKey, EXAMS, INVIGILATORS, PERIODS, ROOMS, STUDENTS, withFields } from './rows.ts';

type RowOf<List extends RowTable> = Season[List][number];

const NAME_OF: { [List in RowTable]: (row: RowOf<List>) => string } = {
  enrolments: ({ student }) => student,
  students: STUDENTS.nameOf,
  exams: EXAMS.nameOf,
  rooms: ROOMS.nameOf,
  periods: PERIODS.nameOf,
  rules: ({ id }) => String(id),
  invigilators: INVIGILATORS.nameOf,
  wishes: wishKey,
  meetings: pairKey,
  meetingPeriods: PERIODS.nameOf,
  availability: ({ who }) => who,
  members: ({ student }) => student,
  appointments: appointmentKey,
};

export function markOf<List extends RowTable>(list: List, row: RowOf<List>): TypedMark {
  return { list, name: NAME_OF[list](row), exam: list === 'enrolments' ? (row as Enrolment).exam : '' };
}

const keyOf = ({ name, exam }: TypedMark): string => enrolmentKey({ student: name, exam });

export const typedKey = <List extends RowTable>(list: List, row: RowOf<List>): string =>
  keyOf(markOf(list, row));

export function typedRows<List extends RowTable>(season: Season, list: List): RowOf<List>[] {
  const keys = new Set(season.typed.filter((mark) => mark.list === list).map(keyOf));
  const rows: readonly RowOf<List>[] = season[list];
  return keys.size === 0 ? [] : rows.filter((row) => keys.has(keyOf(markOf(list, row))));
}

/** The rows must be new to the season. */
export function withTyped<List extends RowTable>(
  season: Season,
  list: List,
  rows: readonly RowOf<List>[],
): Season {
  return withFields(season, { typed: [...season.typed, ...rows.map((row) => markOf(list, row))] });
}

/** Keeps the marks in `list` of the rows that are still there and pass the test. */
export function withTypedOnly<List extends RowTable>(
  season: Season,
  list: List,
  staysTyped: (row: RowOf<List>) => boolean = () => true,
): Season {
  const keys = new Set(
    typedRows(season, list)
      .filter(staysTyped)
      .map((row) => keyOf(markOf(list, row))),
  );
  return withFields(season, {
    typed: season.typed.filter((mark) => mark.list !== list || keys.has(keyOf(mark))),
  });
}

/** Rewrites the marks that use a name in `list`. Where `follow` says null, the mark is dropped. */
export function followTyped(season: Season, list: RowTable, follow: (name: string) => string | null): Season {
  const inEnrolment = list === 'students' ? 'name' : list === 'exams' ? 'exam' : null;
  const typed = season.typed.flatMap((mark) => {
    const field = mark.list === list ? 'name' : mark.list === 'enrolments' ? inEnrolment : null;
    if (!field) return [mark];
    const name = follow(mark[field]);
    return name === null ? [] : [withFields(mark, { [field]: name })];
  });
  return withFields(season, { typed });
}
