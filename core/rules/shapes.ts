// What each kind of rule must name.
import { InputError } from '../errors.ts';
import { counted } from '../season/wording.ts';
import {
  isMust,
  RULE_LISTS,
  RULE_NUMBERS,
  type RuleKind,
  type RuleList,
  type RuleNumber,
  type RuleText,
} from './rule.ts';

/** The lists that name rows of the season's own tables. */
export const NAMED_LISTS = ['exams', 'students', 'rooms', 'periods'] as const;
export type NamedList = (typeof NAMED_LISTS)[number];
export type KnownNames = Record<NamedList, ReadonlySet<string>>;

/** A named list, and the list of groups that can stand in for its names. */
export const GROUP_LISTS = { exams: 'departments', students: 'programmes' } as const;

export interface NumberShape {
  least: number;
  most: number;
  usual: number;
}

export interface RuleShape {
  /** The fewest names in each list that the kind uses. With 0, an empty list means all. */
  fewest: Partial<Record<NamedList, number>>;
  numbers?: Partial<Record<RuleNumber, NumberShape>>;
  /** The exams are named one by one and their order matters, so no department can stand for them. */
  isOrdered?: true;
  /** It states a fact, so it cannot be a preference. */
  isFact?: true;
}

const range = (least: number, most: number, usual: number): NumberShape => ({ least, most, usual });
const SPACING: RuleShape['fewest'] = { exams: 0, students: 0 };

export const RULE_SHAPES: Record<RuleKind, RuleShape> = {
  'same time': { fewest: { exams: 2 } },
  'different times': { fewest: { exams: 2 } },
  'in order': { fewest: { exams: 2 }, isOrdered: true },
  'immediately after': { fewest: { exams: 2 }, isOrdered: true },
  'same day': { fewest: { exams: 2 } },
  'days apart': { fewest: { exams: 2 }, numbers: { days: range(1, 365, 2) } },
  'only in periods': { fewest: { exams: 1, periods: 1 } },
  'not in periods': { fewest: { exams: 0, periods: 1 } },
  'large exams early': {
    fewest: { exams: 0 },
    numbers: { count: range(1, 1_000_000, 200), days: range(1, 365, 5) },
  },
  wishes: { fewest: {} },
  'periods to themselves': { fewest: { exams: 1, periods: 1 } },
  'exams per period': { fewest: { exams: 0, periods: 0 }, numbers: { count: range(1, 1_000_000, 20) } },
  'candidates per period': {
    fewest: { exams: 0, periods: 0 },
    numbers: { count: range(1, 1_000_000, 1000) },
  },
  'only in rooms': { fewest: { exams: 1, rooms: 1 } },
  'not in rooms': { fewest: { exams: 0, rooms: 1 } },
  'room to themselves': { fewest: { exams: 1 } },
  'in one room': { fewest: { exams: 0 }, isFact: true },
  'room closed': { fewest: { rooms: 1, periods: 1 } },
  'not back to back': { fewest: SPACING },
  'not same day': { fewest: SPACING },
  'not consecutive days': { fewest: SPACING },
  // `hours` is the hour of the day at which the evening begins.
  'not evening then morning': { fewest: SPACING, numbers: { hours: range(12, 23, 16) } },
  'exams in hours': { fewest: SPACING, numbers: { count: range(1, 20, 2), hours: range(1, 1000, 24) } },
  'exams in days': { fewest: SPACING, numbers: { count: range(1, 20, 3), days: range(1, 365, 3) } },
  'students unavailable': { fewest: { students: 1, periods: 1 } },
  'examiner unavailable': { fewest: { exams: 1, periods: 1 } },
  // `minutes` is the supervised break between the papers.
  'accepted clash': {
    fewest: { exams: 2, students: 1 },
    numbers: { minutes: range(0, 480, 30) },
    isOrdered: true,
    isFact: true,
  },
  'same paper': { fewest: { exams: 2 }, isOrdered: true, isFact: true },
  'several papers': { fewest: { exams: 2 }, isOrdered: true, isFact: true },
  'fixed date': { fewest: { exams: 1, periods: 1 }, isFact: true },
  'no room': { fewest: { exams: 1 }, isFact: true },
  'left out': { fewest: { exams: 1 }, isFact: true },
};

export const NOUNS = {
  exams: 'exam',
  departments: 'department',
  students: 'student',
  programmes: 'programme',
  rooms: 'room',
  periods: 'period',
} as const satisfies Record<RuleList, string>;

export function usesList(kind: RuleKind, list: RuleList): boolean {
  const { fewest, isOrdered } = RULE_SHAPES[kind];
  if (list === 'departments') return 'exams' in fewest && !isOrdered;
  if (list === 'programmes') return 'students' in fewest && kind !== 'accepted clash';
  return list in fewest;
}

/** How many names a list stands for. A department or a programme may stand for any number. */
export function reachOf(rule: RuleText, list: NamedList): number {
  const hasGroup = (list === 'exams' || list === 'students') && rule[GROUP_LISTS[list]].length > 0;
  return hasGroup ? Infinity : rule[list].length;
}

export function requireSoundRule(rule: RuleText, known: KnownNames): void {
  const fault = listFault(rule, known) ?? numberFault(rule) ?? kindFault(rule);
  if (fault) throw new InputError(`The rule "${rule.kind}" ${fault}.`);
}

function listFault(rule: RuleText, known: KnownNames): string | undefined {
  for (const list of RULE_LISTS) {
    const names = rule[list];
    if (names.length > 0 && !usesList(rule.kind, list)) return `takes no ${list}, but names "${names[0]}"`;
    const seen = new Set<string>();
    for (const name of names) {
      if (seen.has(name)) return `names the ${NOUNS[list]} "${name}" twice`;
      seen.add(name);
    }
  }
  for (const list of NAMED_LISTS) {
    const [names, fewest] = [rule[list], RULE_SHAPES[rule.kind].fewest[list] ?? 0];
    if (reachOf(rule, list) < fewest) {
      const given = names.length > 0 ? `only ${names.join(', ')}` : 'none';
      return `needs at least ${counted(fewest, NOUNS[list])}, but names ${given}`;
    }
    const stranger = names.find((name) => !known[list].has(name));
    if (stranger !== undefined) return `names the ${NOUNS[list]} "${stranger}", which is not in the season`;
  }
  return undefined;
}

function numberFault(rule: RuleText): string | undefined {
  for (const field of RULE_NUMBERS) {
    const [value, shape] = [rule[field], RULE_SHAPES[rule.kind].numbers?.[field]];
    const noun = field === 'count' ? 'number' : `number of ${field}`;
    if (!shape && value !== null) return `takes no ${noun}, but has ${value}`;
    if (shape && (value === null || value < shape.least || value > shape.most))
      return `needs a ${noun} from ${shape.least} to ${shape.most.toLocaleString('en')}, but has ${value ?? 'none'}`;
  }
  return undefined;
}

function kindFault(rule: RuleText): string | undefined {
  if (RULE_SHAPES[rule.kind].isFact && !isMust(rule)) return 'can only be a must';
  if (rule.kind === 'fixed date' && rule.periods.length > 1)
    return `takes one period, but names ${rule.periods.length}`;
  if (rule.kind === 'examiner unavailable') return rule.examiner ? undefined : "needs the examiner's name";
  return rule.examiner ? `takes no examiner, but names "${rule.examiner}"` : undefined;
}

/** The same for two rules that say the same thing, however firmly. */
export function ruleMeaning(rule: RuleText): string {
  const keepsOrder = (list: RuleList): boolean => list === 'exams' && !!RULE_SHAPES[rule.kind].isOrdered;
  return JSON.stringify([
    rule.kind,
    rule.examiner,
    ...RULE_LISTS.map((list) => (keepsOrder(list) ? rule[list] : rule[list].toSorted())),
    ...RULE_NUMBERS.map((field) => rule[field]),
  ]);
}

export function isAboutRooms(kind: RuleKind): boolean {
  return usesList(kind, 'rooms') || kind === 'room to themselves' || kind === 'in one room';
}
