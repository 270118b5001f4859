// Merges what spreadsheets said into a season. A table that they did not give is never replaced.
import { indexBy } from '../collections.ts';
import type { ImportedTables, RowTable } from './edit-schema.ts';
import type { Enrolment, Exam, Period, Room, Rule, Season, Student } from './model.ts';
import { withoutLooseEnds } from './references.ts';
import {
  enrolmentKey,
  EXAMS,
  type NamedTable,
  namesIn,
  PERIODS,
  requireDistinct,
  ROOMS,
  STUDENTS,
  withFields,
} from './rows.ts';
import { requireSoundRule, ruleMeaning } from './rule-shapes.ts';
import { withSettings } from './settings.ts';

export type ImportMode = 'add' | 'replace';

const blankStudent = ({ id }: Pick<Student, 'id'>): Student => ({
  id,
  name: '',
  programme: '',
  extraTimePercent: 0,
  roomKind: '',
});
const blankExam = ({ code }: Pick<Exam, 'code'>): Exam => ({
  code,
  title: '',
  minutes: null,
  department: '',
});
const blankRoom = ({ name, seats }: Pick<Room, 'name' | 'seats'>): Room => ({ name, seats, kind: '' });

export function importTables(
  season: Season,
  tables: ImportedTables,
  mode: ImportMode,
  keep: readonly RowTable[] = [],
): Season {
  const modeOf = (table: RowTable): ImportMode => (keep.includes(table) ? 'add' : mode);

  /** Rows that stay keep the fields that the files left out. `needed` rows exist afterwards in either mode. */
  const merged = <Row extends Given, Given extends object>(
    tableMode: ImportMode,
    rows: readonly Row[],
    given: readonly Given[],
    table: NamedTable<NoInfer<Given>>,
    blank: (row: NoInfer<Given>) => Row,
    needed: readonly NoInfer<Given>[] = [],
  ): Row[] => {
    requireDistinct(given, table);
    const wanted = indexBy([...needed, ...given], table.nameOf);
    const stays = (row: Row): boolean =>
      tableMode === 'add' || given.length === 0 || wanted.has(table.nameOf(row));
    const result = indexBy(rows.filter(stays), table.nameOf);
    for (const [name, row] of wanted) {
      result.set(name, withFields(result.get(name) ?? blank(row), row as Partial<Row>));
    }
    return [...result.values()];
  };

  const enrolments = mergedEnrolments(season.enrolments, tables.enrolments, modeOf('enrolments'));
  const ids = [...new Set(enrolments.map(({ student }) => student))].map((id) => ({ id }));
  const codes = [...new Set(enrolments.map(({ exam }) => exam))].map((code) => ({ code }));
  const next = withFields(withSettings(season, tables.settings), {
    enrolments,
    students: merged(modeOf('students'), season.students, tables.students, STUDENTS, blankStudent, ids),
    exams: merged(modeOf('exams'), season.exams, tables.exams, EXAMS, blankExam, codes),
    rooms: merged(modeOf('rooms'), season.rooms, tables.rooms, ROOMS, blankRoom),
    periods: merged(modeOf('periods'), season.periods, tables.periods, PERIODS, (period): Period => period),
    rules: mergedRules(season.rules, tables.rules, modeOf('rules')),
  });
  const known = namesIn(next);
  for (const rule of tables.rules) requireSoundRule(rule, known);
  return withoutLooseEnds(next);
}

/** The rows that stay, and the given rows that are new. Equal rows count once. */
function keptAndAdded<Row extends Given, Given>(
  rows: readonly Row[],
  given: readonly Given[],
  mode: ImportMode,
  keyOf: (row: Given) => string,
): [Row[], Given[]] {
  if (given.length === 0) return [[...rows], []];
  const added = indexBy(given, keyOf);
  const kept = rows.filter((row) => added.delete(keyOf(row)) || mode === 'add');
  return [kept, [...added.values()]];
}

function mergedEnrolments(
  rows: readonly Enrolment[],
  given: readonly Enrolment[],
  mode: ImportMode,
): Enrolment[] {
  return keptAndAdded(rows, given, mode, enrolmentKey).flat();
}

function mergedRules(rules: readonly Rule[], given: ImportedTables['rules'], mode: ImportMode): Rule[] {
  const [kept, added] = keptAndAdded(rules, given, mode, ruleMeaning);
  const firstId = nextRuleId(rules);
  return [...kept, ...added.map((rule, index) => ({ ...rule, id: firstId + index }))];
}

export function nextRuleId(rules: readonly Rule[]): number {
  return rules.reduce((highest, { id }) => Math.max(highest, id), 0) + 1;
}
