// Keeps the names that rows use for each other true when rows are renamed or removed.
import { LatestResults } from '../caches.ts';
import { indexBy } from '../collections.ts';
import { InputError } from '../errors.ts';
import { followStudentsInOrals, withoutLooseOrals } from '../orals/references.ts';
import { codesOfPaper } from '../rules/in-force.ts';
import { type Rule, STRENGTHS } from '../rules/rule.ts';
import { ruleSentence } from '../rules/sentences.ts';
import { type KnownNames, NAMED_LISTS, reachOf, RULE_SHAPES, ruleMeaning } from '../rules/shapes.ts';
import { candidatesByExam, examsWithoutRooms } from '../timetable/candidates.ts';
import { perTables } from '../timetable/per-season.ts';
import { byExam } from './by-exam.ts';
import { type Enrolment, ROW_TABLES, type Season, type Seat, type Timetable } from './model.ts';
import { type Follow, inNames, inRows, namesIn, withFields } from './rows.ts';
import { followTyped, withTypedOnly } from './typed.ts';

export type NamedTableName = 'students' | 'exams' | 'rooms' | 'periods';

function inTimetable(
  { placements, seats }: Timetable,
  table: NamedTableName,
  follow: Follow,
): Partial<Timetable> {
  if (table === 'periods') return { placements: inRows(placements, 'period', follow) };
  if (table !== 'exams') return { seats: inRows(seats, table === 'rooms' ? 'room' : 'student', follow) };
  return { placements: inRows(placements, 'exam', follow), seats: inRows(seats, 'exam', follow) };
}

const CONFINING_KINDS = ['only in periods', 'only in rooms', 'fixed date'];

/** Rewrites every use of a name in `table` as `follow` says. Where it says null, the use is dropped. */
export function followNames(
  before: Season,
  table: NamedTableName,
  follow: Follow,
  followInDrafts: Follow = follow,
): Season {
  const season = followTyped(
    table === 'students' ? followStudentsInOrals(before, follow) : before,
    table,
    follow,
  );
  const { enrolments, pins, duties } = season;
  return withFields(season, {
    ...inTimetable(season, table, follow),
    ...(table === 'students' && { enrolments: inRows(enrolments, 'student', follow) }),
    ...(table === 'exams' && {
      enrolments: inRows(enrolments, 'exam', follow),
      pins: inRows(pins, 'exam', follow),
      wishes: inRows(season.wishes, 'exam', (name) => name && follow(name)),
    }),
    ...(table === 'rooms' && { duties: inRows(duties, 'room', follow) }),
    ...(table === 'periods' && {
      duties: inRows(duties, 'period', follow),
      wishes: inRows(season.wishes, 'period', follow),
      invigilators: season.invigilators.map((row) =>
        withFields(row, { unavailable: inNames(row.unavailable, follow) }),
      ),
    }),
    drafts: season.drafts.map((draft) => withFields(draft, inTimetable(draft, table, followInDrafts))),
    rules: season.rules.flatMap((rule) =>
      stillInForce(rule, withFields(rule, { [table]: inNames(rule[table], follow) })),
    ),
  });
}

/**
 * A rule that has lost what it was about forbids nothing, and goes. An "only in" rule that has lost
 * its last choice is different: dropping it would free its exams, and keeping it would bar them.
 */
function stillInForce(before: Rule, after: Rule): Rule[] {
  // An empty list would stand for all, which is not what the rule was about.
  const lost = NAMED_LISTS.find(
    (list) =>
      after[list] !== before[list] &&
      reachOf(after, list) < Math.max(1, RULE_SHAPES[after.kind].fewest[list] ?? 0),
  );
  if (after.kind === 'several papers' && after.exams.length < before.exams.length)
    return lost || after.exams[0] !== before.exams[0] ? [] : [after];
  if (!lost) return [after];
  if (lost === 'exams' || !after.isOn || !CONFINING_KINDS.includes(after.kind)) return [];
  throw new InputError(
    `That would leave no ${lost} for the rule "${ruleSentence(before)}" Change or remove the rule first.`,
  );
}

function withKnownNames(rule: Rule, known: KnownNames): Rule {
  const kept = NAMED_LISTS.map((list) => [list, rule[list].filter((name) => known[list].has(name))]);
  return withFields(rule, Object.fromEntries(kept));
}

/** Rules that lose names can come to say the same. The firmest of them stays. */
function withoutRepeats(rules: readonly Rule[]): Rule[] {
  const weakestFirst = rules.toSorted(
    (a, b) =>
      Number(a.isOn) - Number(b.isOn) || STRENGTHS.indexOf(b.strength) - STRENGTHS.indexOf(a.strength),
  );
  const kept = new Set(indexBy(weakestFirst, ruleMeaning).values());
  return rules.filter((rule) => kept.has(rule));
}

/** Those that name a student or an exam which the season lacks. */
export const looseEnrolments = perTables(['enrolments', 'students', 'exams'], (season): Enrolment[] => {
  const { students, exams } = namesIn(season);
  return season.enrolments.filter(({ student, exam }) => !students.has(student) || !exams.has(exam));
});

const looseByExam = new LatestResults<Seat[]>();

/** `candidatesOf` answers only for an exam that may have seats. */
function looseSeats(season: Season, candidatesOf: (exam: string) => readonly string[] | undefined): Seat[] {
  const { rooms } = namesIn(season);
  return [...byExam(season.seats)].flatMap(([exam, seats]) => {
    const ids = candidatesOf(exam);
    return looseByExam.of([seats, ids, season.rooms], () => {
      const candidates = new Set(ids);
      return seats.filter(({ student, room }) => !candidates.has(student) || !rooms.has(room));
    });
  });
}

function without<Row>(rows: readonly Row[], loose: readonly Row[]): readonly Row[] {
  const dropped = new Set(loose);
  return dropped.size === 0 ? rows : rows.filter((row) => !dropped.has(row));
}

/** Drops whatever refers to a row that is gone, and the placements of exams that nobody sits any more. */
export function withoutLooseEnds(season: Season): Season {
  const known = namesIn(season);
  const enrolments = without(season.enrolments, looseEnrolments(season));
  const rules = season.rules.flatMap((rule) => stillInForce(rule, withKnownNames(rule, known)));
  const data = withFields(season, { enrolments, rules: withoutRepeats(rules) });

  const candidates = candidatesByExam(data);
  const placements = season.placements.filter(
    ({ exam, period }) => candidates.has(exam) && known.periods.has(period),
  );
  const placed = new Set(placements.map(({ exam }) => exam));
  const roomless = examsWithoutRooms(data);
  const seats = without(
    season.seats,
    looseSeats(season, (exam) =>
      placed.has(exam) && !roomless.has(exam) ? candidates.get(exam) : undefined,
    ),
  );
  // A code whose candidates all count under another code of its paper hands that one its pin.
  const handed = season.pins.flatMap((pin) => {
    const exam = [pin.exam, ...codesOfPaper(data, pin.exam)].find((code) => placed.has(code));
    return exam === undefined ? [] : withFields(pin, { exam });
  });
  const pins = [...indexBy(handed, ({ exam }) => exam).values()];
  const invigilators = season.invigilators.map((row) =>
    withFields(row, { unavailable: row.unavailable.filter((name) => known.periods.has(name)) }),
  );
  const staff = new Set(invigilators.map(({ name }) => name));
  const duties = season.duties.filter(
    ({ invigilator, period, room }) =>
      staff.has(invigilator) && known.periods.has(period) && known.rooms.has(room),
  );
  const wishes = season.wishes.filter(
    ({ exam, period }) => (!exam || known.exams.has(exam)) && known.periods.has(period),
  );
  const tidied = withFields(data, { placements, seats, pins, invigilators, duties, wishes });
  return ROW_TABLES.reduce((next, list) => withTypedOnly(next, list), withoutLooseOrals(tidied));
}
