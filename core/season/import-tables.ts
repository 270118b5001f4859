// Merges what spreadsheets said into a season. A table that they did not give is never replaced,
// nor is a row that was typed in the app.
import { indexBy } from '../collections.ts';
import { requireSoundOrals } from '../orals/soundness.ts';
import type { Rule } from '../rules/rule.ts';
import { requireSoundRule, ruleMeaning } from '../rules/shapes.ts';
import { requireSoundPlan } from '../seating/plan.ts';
import type { ImportedTables } from './edit-schema.ts';
import { mergedMembers, withOralsAndWishes } from './import-orals.ts';
import {
  makeRoom,
  makeStudent,
  ROW_TABLES,
  type Enrolment,
  type Exam,
  type Invigilator,
  type Period,
  type Room,
  type RowTable,
  type Season,
  type Student,
} from './model.ts';
import { withoutLooseEnds } from './references.ts';
import {
  enrolmentKey,
  EXAMS,
  INVIGILATORS,
  type NamedTable,
  namesIn,
  PERIODS,
  requireDistinct,
  ROOMS,
  STUDENTS,
  withFields,
} from './rows.ts';
import { nextRuleId } from './rule-edits.ts';
import { withSettings } from './settings.ts';
import { typedRows, withTypedOnly } from './typed.ts';

export type ImportMode = 'add' | 'replace';

const blankStudent = ({ id }: Pick<Student, 'id'>): Student => makeStudent({ id });
const blankExam = ({ code }: Pick<Exam, 'code'>): Exam => ({
  code,
  title: '',
  minutes: null,
  department: '',
});
const blankRoom = ({ name, seats }: Pick<Room, 'name' | 'seats'>): Room => makeRoom({ name, seats });
const blankInvigilator = ({ name }: Pick<Invigilator, 'name'>): Invigilator => ({
  name,
  department: '',
  unavailable: [],
  mostDuties: null,
  mostADay: null,
});

/** Whether a row stays even if the files lack it. */
type IsSpared = (row: object) => boolean;

export function replacedTables(
  tables: ImportedTables,
  mode: ImportMode,
  keep: readonly RowTable[] = [],
): RowTable[] {
  return ROW_TABLES.filter(
    (table) => mode === 'replace' && !keep.includes(table) && tables[table].length > 0,
  );
}

export function importTables(
  season: Season,
  tables: ImportedTables,
  mode: ImportMode,
  keep: readonly RowTable[] = [],
): Season {
  const replaced = replacedTables(tables, mode, keep);
  const sparedIn = (table: RowTable): IsSpared => {
    if (!replaced.includes(table)) return () => true;
    const typed = new Set<object>(typedRows(season, table));
    return (row) => typed.has(row);
  };

  /** Rows that stay keep the fields that the files left out. `needed` rows exist afterwards in either mode. */
  const merged = <Row extends Given, Given extends object>(
    isSpared: IsSpared,
    rows: readonly Row[],
    given: readonly Given[],
    table: NamedTable<NoInfer<Given>>,
    blank: (row: NoInfer<Given>) => Row,
    needed: readonly NoInfer<Given>[] = [],
  ): Row[] => {
    requireDistinct(given, table);
    const wanted = indexBy([...needed, ...given], table.nameOf);
    const stays = (row: Row): boolean => isSpared(row) || wanted.has(table.nameOf(row));
    const result = indexBy(rows.filter(stays), table.nameOf);
    for (const [name, row] of wanted) {
      result.set(name, withFields(result.get(name) ?? blank(row), row as Partial<Row>));
    }
    return [...result.values()];
  };

  const withdrawn = new Set(tables.withdrawals?.map(enrolmentKey));
  const staying =
    withdrawn.size > 0
      ? season.enrolments.filter((row) => !withdrawn.has(enrolmentKey(row)))
      : season.enrolments;
  const enrolments = mergedEnrolments(staying, tables.enrolments, sparedIn('enrolments'));
  const sitting = [...enrolments, ...mergedMembers(season, tables, sparedIn)];
  const ids = [...new Set(sitting.map(({ student }) => student))].map((id) => ({ id }));
  const codes = [...new Set(enrolments.map(({ exam }) => exam))].map((code) => ({ code }));
  const next = withFields(withSettings(season, tables.settings), {
    enrolments,
    students: merged(sparedIn('students'), season.students, tables.students, STUDENTS, blankStudent, ids),
    exams: merged(sparedIn('exams'), season.exams, tables.exams, EXAMS, blankExam, codes),
    rooms: merged(sparedIn('rooms'), season.rooms, tables.rooms, ROOMS, blankRoom),
    periods: merged(sparedIn('periods'), season.periods, tables.periods, PERIODS, (period): Period => period),
    rules: mergedRules(season.rules, tables.rules, sparedIn('rules')),
    invigilators: merged(
      sparedIn('invigilators'),
      season.invigilators,
      tables.invigilators,
      INVIGILATORS,
      blankInvigilator,
    ),
  });
  next.rooms.forEach(requireSoundPlan);
  const known = namesIn(next);
  for (const rule of tables.rules) requireSoundRule(rule, known);
  const whole = withOralsAndWishes(next, tables, sparedIn);
  return requireSoundOrals(withoutLooseEnds(withGivenUntyped(whole, tables)));
}

/** Once a file gives a row, later files decide whether it stays. */
function withGivenUntyped(season: Season, tables: ImportedTables): Season {
  if (season.typed.length === 0) return season;
  const lacks = <Row>(given: readonly Row[], keyOf: (row: Row) => string): ((row: Row) => boolean) => {
    const keys = new Set(given.map(keyOf));
    return (row) => !keys.has(keyOf(row));
  };
  const students = [...tables.students, ...tables.enrolments.map(({ student }) => ({ id: student }))];
  const exams = [...tables.exams, ...tables.enrolments.map(({ exam }) => ({ code: exam }))];
  let next = withTypedOnly(season, 'enrolments', lacks(tables.enrolments, enrolmentKey));
  next = withTypedOnly(next, 'students', lacks(students, STUDENTS.nameOf));
  next = withTypedOnly(next, 'exams', lacks(exams, EXAMS.nameOf));
  next = withTypedOnly(next, 'rooms', lacks(tables.rooms, ROOMS.nameOf));
  next = withTypedOnly(next, 'periods', lacks(tables.periods, PERIODS.nameOf));
  next = withTypedOnly(next, 'invigilators', lacks(tables.invigilators, INVIGILATORS.nameOf));
  return withTypedOnly(next, 'rules', lacks(tables.rules, ruleMeaning));
}

/** The rows that stay, and the given rows that are new. Equal rows count once. */
function keptAndAdded<Row extends Given, Given extends object>(
  rows: readonly Row[],
  given: readonly Given[],
  isSpared: IsSpared,
  keyOf: (row: Given) => string,
): [Row[], Given[]] {
  if (given.length === 0) return [[...rows], []];
  const added = indexBy(given, keyOf);
  const kept = rows.filter((row) => added.delete(keyOf(row)) || isSpared(row));
  return [kept, [...added.values()]];
}

function mergedEnrolments(
  rows: readonly Enrolment[],
  given: readonly Enrolment[],
  isSpared: IsSpared,
): Enrolment[] {
  return keptAndAdded(rows, given, isSpared, enrolmentKey).flat();
}

function mergedRules(rules: readonly Rule[], given: ImportedTables['rules'], isSpared: IsSpared): Rule[] {
  const [kept, added] = keptAndAdded(rules, given, isSpared, ruleMeaning);
  const firstId = nextRuleId(rules);
  // The same rule in a file may be firmer, or switched off.
  const byMeaning = indexBy(given, ruleMeaning);
  const updated = kept.map((rule) => {
    const { strength, isOn, note } = byMeaning.get(ruleMeaning(rule)) ?? rule;
    return withFields(rule, { strength, isOn, note: note || rule.note });
  });
  return [...updated, ...added.map((rule, index) => ({ ...rule, id: firstId + index }))];
}
