// Keeps the names that rows use for each other true when rows are renamed or removed.
import { InputError } from '../errors.ts';
import { ROW_TABLES, type Rule, type Season } from './model.ts';
import { namesIn, withFields } from './rows.ts';
import { ruleSentence } from './rule-sentences.ts';
import { type KnownNames, RULE_LISTS, RULE_SHAPES } from './rule-shapes.ts';
import { followTyped, withTypedOnly } from './typed.ts';

export type NamedTableName = 'students' | 'exams' | 'rooms' | 'periods';

/** Rewrites every use of a name in `table` as `follow` says. Where it says null, the use is dropped. */
export function followNames(
  before: Season,
  table: NamedTableName,
  follow: (name: string) => string | null,
): Season {
  const inRows = <Field extends string, Row extends Record<Field, string>>(
    rows: readonly Row[],
    field: Field,
  ): Row[] =>
    rows.flatMap((row) => {
      const name = follow(row[field]);
      return name === null ? [] : [name === row[field] ? row : { ...row, [field]: name }];
    });
  const season = followTyped(before, table, follow);
  const { enrolments, placements, seats } = season;
  if (table === 'students') {
    return withFields(season, { enrolments: inRows(enrolments, 'student'), seats: inRows(seats, 'student') });
  }
  const rules = season.rules.flatMap((rule) =>
    stillInForce(rule, withFields(rule, { [table]: rule[table].flatMap((name) => follow(name) ?? []) })),
  );
  switch (table) {
    case 'exams':
      return withFields(season, {
        rules,
        enrolments: inRows(enrolments, 'exam'),
        placements: inRows(placements, 'exam'),
        seats: inRows(seats, 'exam'),
      });
    case 'rooms':
      return withFields(season, { rules, seats: inRows(seats, 'room') });
    case 'periods':
      return withFields(season, { rules, placements: inRows(placements, 'period') });
  }
}

/**
 * A rule that has lost what it was about forbids nothing, and goes. An "only in" rule that has lost
 * its last choice is different: dropping it would free its exams, and keeping it would bar them.
 */
function stillInForce(before: Rule, after: Rule): Rule[] {
  const lost = RULE_LISTS.find(
    (list) => after[list] !== before[list] && after[list].length < RULE_SHAPES[after.kind][list],
  );
  if (!lost) return [after];
  if (lost === 'exams' || after.kind === 'room closed') return [];
  throw new InputError(
    `That would leave no ${lost} for the rule "${ruleSentence(before)}" Change or remove the rule first.`,
  );
}

function withKnownNames(rule: Rule, known: KnownNames): Rule {
  const kept = RULE_LISTS.map((list) => [list, rule[list].filter((name) => known[list].has(name))]);
  return withFields(rule, Object.fromEntries(kept));
}

/** Drops whatever refers to a row that is gone, and the placements of exams that nobody sits any more. */
export function withoutLooseEnds(season: Season): Season {
  const known = namesIn(season);
  const enrolments = season.enrolments.filter(
    ({ student, exam }) => known.students.has(student) && known.exams.has(exam),
  );
  const candidates = new Map<string, Set<string>>();
  for (const { student, exam } of enrolments) {
    candidates.set(exam, (candidates.get(exam) ?? new Set<string>()).add(student));
  }
  const placements = season.placements.filter(
    ({ exam, period }) => candidates.has(exam) && known.periods.has(period),
  );
  const placed = new Set(placements.map(({ exam }) => exam));
  const seats = season.seats.filter(
    ({ student, exam, room }) =>
      placed.has(exam) && known.rooms.has(room) && candidates.get(exam)!.has(student),
  );
  const rules = season.rules.flatMap((rule) => stillInForce(rule, withKnownNames(rule, known)));
  const tidied = withFields(season, { enrolments, placements, seats, rules });
  return ROW_TABLES.reduce((next, list) => withTypedOnly(next, list), tidied);
}
