// Carries out one user action. Tables and rows that it does not change keep their identity.
import { groupBy, indexBy } from '../collections.ts';
import { InputError } from '../errors.ts';
import { requireSoundOrals } from '../orals/soundness.ts';
import { putInvigilator, removeInvigilators, withDuties } from '../invigilation/edits.ts';
import { applyOralsEdit } from '../orals/edits.ts';
import { requireSoundPlan } from '../seating/plan.ts';
import { withWishes } from '../wishes/edits.ts';
import type { Edit } from './edit-schema.ts';
import { importTables } from './import-tables.ts';
import type { Enrolment, Period, Season } from './model.ts';
import { momentOf, periodSuccessors } from './period-successors.ts';
import { followNames, type NamedTableName, withoutLooseEnds } from './references.ts';
import {
  enrolmentKey,
  EXAMS,
  type NamedTable,
  namesIn,
  PERIODS,
  requireDistinct,
  requireKnown,
  ROOMS,
  STUDENTS,
  withFields,
} from './rows.ts';
import { putRule, removeRule } from './rule-edits.ts';
import { withSettings } from './settings.ts';
import {
  draftNamed,
  withChange,
  withDraftRestored,
  withDrafts,
  withNewDraft,
  withPins,
} from './timetable-edits.ts';
import { withTypedCarried } from './typed-orals.ts';
import { withTyped } from './typed.ts';

type RowOf<Table extends NamedTableName> = Season[Table][number];

export const NAMED_TABLES: { [Table in NamedTableName]: NamedTable<RowOf<Table>> } = {
  students: STUDENTS,
  exams: EXAMS,
  rooms: ROOMS,
  periods: PERIODS,
};

/** Throws an InputError when the edit cannot be made. Returns the same season when it changes nothing. */
export function applyEdit(season: Season, edit: Edit): Season {
  return withTypedCarried(season, edited(season, edit), edit);
}

function edited(season: Season, edit: Edit): Season {
  switch (edit.type) {
    case 'settings':
      return withSettings(season, edit.settings);
    case 'student':
      // A group that has the new ID as its name becomes that single candidate.
      return requireSoundOrals(putRow(season, 'students', edit.row, edit.replaces));
    case 'exam':
      // A new department can bring it under a rule that leaves it out.
      return withoutLooseEnds(putRow(season, 'exams', edit.row, edit.replaces));
    case 'examDetails': {
      const [known, chosen] = [new Set(season.exams.map(({ code }) => code)), new Set(edit.codes)];
      for (const code of chosen) requireKnown(known, code, 'exam');
      const exams = season.exams.map((exam) =>
        chosen.has(exam.code) ? withFields(exam, edit.details) : exam,
      );
      return withoutLooseEnds(withFields(season, { exams }));
    }
    case 'room':
      requireSoundPlan(edit.row);
      return putRow(season, 'rooms', edit.row, edit.replaces);
    case 'period':
      return putRow(season, 'periods', edit.row, edit.replaces);
    case 'addRooms':
      edit.rows.forEach(requireSoundPlan);
      return addRows(season, 'rooms', edit.rows);
    case 'setPeriods':
      return setPeriods(season, edit.rows);
    case 'rule':
      return putRule(season, edit.row);
    case 'removeRule':
      return removeRule(season, edit.id);
    case 'enrol':
      return withoutLooseEnds(enrol(season, edit.rows));
    case 'withdraw':
      return withdraw(season, edit.rows);
    case 'remove':
      return removeRows(season, edit.table, edit.names);
    case 'import':
      return importTables(season, edit.tables, edit.mode, edit.keep);
    case 'timetable':
      return withChange(season, edit.change);
    case 'pin':
      return withPins(season, edit.exams, edit.isPinned);
    case 'invigilator':
      return putInvigilator(season, edit.row, edit.replaces);
    case 'removeInvigilators':
      return removeInvigilators(season, edit.names);
    case 'duties':
      return withDuties(season, edit.dropped, edit.put);
    case 'wishes':
      return withWishes(season, edit.dropped, edit.put);
    case 'keepDraft':
      return withNewDraft(season, edit.name);
    case 'restoreDraft':
      return withDraftRestored(season, edit.name);
    case 'removeDraft':
      return withDrafts(
        season,
        season.drafts.toSpliced(season.drafts.indexOf(draftNamed(season, edit.name)), 1),
      );
    case 'renameDraft': {
      const draft = draftNamed(season, edit.name);
      return withDrafts(
        season,
        season.drafts.with(season.drafts.indexOf(draft), withFields(draft, { name: edit.to })),
      );
    }
    case 'batch':
      return edit.edits.reduce(applyEdit, season);
    default:
      return applyOralsEdit(season, edit);
  }
}

function withRows<Table extends NamedTableName>(
  season: Season,
  table: Table,
  rows: readonly RowOf<Table>[],
): Season {
  requireDistinct(rows, NAMED_TABLES[table]);
  return withFields(season, { [table]: rows });
}

function addRows<Table extends NamedTableName>(
  season: Season,
  table: Table,
  added: readonly RowOf<Table>[],
): Season {
  const rows: readonly RowOf<Table>[] = season[table];
  return withTyped(withRows(season, table, [...rows, ...added]), table, added);
}

function putRow<Table extends NamedTableName>(
  season: Season,
  table: Table,
  row: RowOf<Table>,
  replaces: string | undefined,
): Season {
  const { noun, nameOf } = NAMED_TABLES[table];
  const rows: readonly RowOf<Table>[] = season[table];
  if (replaces === undefined) return addRows(season, table, [row]);

  requireKnown(new Set(rows.map(nameOf)), replaces, noun);
  const next = withRows(
    season,
    table,
    rows.map((old) => (nameOf(old) === replaces ? withFields(old, row) : old)),
  );
  const newName = nameOf(row);
  if (newName === replaces) return next;
  // A draft may still use the new name, for a row that is gone.
  return followNames(next, table, (name) => (name === replaces ? newName : name === newName ? null : name));
}

function removeRows<Table extends NamedTableName>(
  season: Season,
  table: Table,
  names: readonly string[],
): Season {
  const { noun, nameOf } = NAMED_TABLES[table];
  const rows: readonly RowOf<Table>[] = season[table];
  const known = new Set(rows.map(nameOf));
  for (const name of names) requireKnown(known, name, noun);
  const removed = new Set(names);
  return withoutLooseEnds(
    withRows(
      season,
      table,
      rows.filter((row) => !removed.has(nameOf(row))),
    ),
  );
}

/** Rules and placements stay with their moment, whatever it is now called. */
function setPeriods(season: Season, rows: readonly Period[]): Season {
  const [oldByName, newByName] = [indexBy(season.periods, PERIODS.nameOf), indexBy(rows, PERIODS.nameOf)];
  const newByMoment = groupBy(rows, momentOf);
  const successors = periodSuccessors(season.periods, rows);
  const claimed = new Set(successors.values());

  const next = withRows(
    season,
    'periods',
    rows.map((row) => withFields(oldByName.get(row.name) ?? row, row)),
  );
  const follow = (name: string): string | null => successors.get(name) ?? null;
  // A draft remembers a period that is gone by its moment, which a later pattern may bring back.
  const followInDrafts = (name: string): string => {
    const old = oldByName.get(name);
    if (old) return follow(name) ?? momentOf(old);
    return newByMoment.get(name)?.[0].name ?? (newByName.has(name) ? `${name} (removed)` : name);
  };
  const followed = withoutLooseEnds(followNames(next, 'periods', follow, followInDrafts));
  return withTyped(
    followed,
    'periods',
    rows.filter(({ name }) => !claimed.has(name)),
  );
}

function enrol(season: Season, rows: readonly Enrolment[]): Season {
  const known = namesIn(season);
  const exams = new Set(rows.map(({ exam }) => exam));
  const enrolled = new Set(season.enrolments.filter(({ exam }) => exams.has(exam)).map(enrolmentKey));
  for (const row of rows) {
    requireKnown(known.students, row.student, 'student');
    requireKnown(known.exams, row.exam, 'exam');
    if (enrolled.has(enrolmentKey(row)))
      throw new InputError(`${row.student} is already enrolled in ${row.exam}.`);
    enrolled.add(enrolmentKey(row));
  }
  return withTyped(withFields(season, { enrolments: [...season.enrolments, ...rows] }), 'enrolments', rows);
}

function withdraw(season: Season, rows: readonly Enrolment[]): Season {
  const unmatched = indexBy(rows, enrolmentKey);
  const exams = new Set(rows.map(({ exam }) => exam));
  const enrolments = season.enrolments.filter(
    (row) => !exams.has(row.exam) || !unmatched.delete(enrolmentKey(row)),
  );
  const [stranger] = unmatched.values();
  if (stranger) throw new InputError(`${stranger.student} is not enrolled in ${stranger.exam}.`);
  return withoutLooseEnds(withFields(season, { enrolments }));
}
