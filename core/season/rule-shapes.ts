// What each kind of rule must name.
import { InputError } from '../errors.ts';
import type { Rule, RuleKind } from './model.ts';
import { counted } from './wording.ts';

export const RULE_LISTS = ['exams', 'rooms', 'periods'] as const;
export type RuleList = (typeof RULE_LISTS)[number];
export type KnownNames = Record<RuleList, ReadonlySet<string>>;

/** The fewest names in each list. A list with 0 is not part of that kind of rule. */
export const RULE_SHAPES: Record<RuleKind, Record<RuleList, number>> = {
  'same time': { exams: 2, rooms: 0, periods: 0 },
  'different times': { exams: 2, rooms: 0, periods: 0 },
  'in order': { exams: 2, rooms: 0, periods: 0 },
  'only in periods': { exams: 1, rooms: 0, periods: 1 },
  'only in rooms': { exams: 1, rooms: 1, periods: 0 },
  'room to themselves': { exams: 1, rooms: 0, periods: 0 },
  'room closed': { exams: 0, rooms: 1, periods: 1 },
};

const NOUNS = { exams: 'exam', rooms: 'room', periods: 'period' };

export function requireSoundRule(rule: Omit<Rule, 'id'>, known: KnownNames): void {
  const subject = `The rule "${rule.kind}"`;
  for (const list of RULE_LISTS) {
    const [names, fewest, noun] = [rule[list], RULE_SHAPES[rule.kind][list], NOUNS[list]];
    if (names.length < fewest) {
      const given = names.length > 0 ? `only ${names.join(', ')}` : 'none';
      throw new InputError(`${subject} needs at least ${counted(fewest, noun)}, but names ${given}.`);
    }
    if (fewest === 0 && names.length > 0) {
      throw new InputError(`${subject} takes no ${list}, but names "${names[0]}".`);
    }
    const seen = new Set<string>();
    for (const name of names) {
      if (!known[list].has(name)) {
        throw new InputError(`${subject} names the ${noun} "${name}", which is not in the season.`);
      }
      if (seen.has(name)) throw new InputError(`${subject} names the ${noun} "${name}" twice.`);
      seen.add(name);
    }
  }
}

/** The same for two rules that say the same thing. */
export function ruleMeaning({ kind, exams, rooms, periods }: Omit<Rule, 'id'>): string {
  return JSON.stringify([
    kind,
    kind === 'in order' ? exams : exams.toSorted(),
    rooms.toSorted(),
    periods.toSorted(),
  ]);
}
