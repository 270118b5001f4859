// Every kind of rule in plain words, under the heading where a registrar would look for it.
import { RULE_KINDS, STRENGTHS, type RuleKind, type Strength } from '../../core/rules/rule.ts';
import { strengthInWords } from '../../core/rules/sentences.ts';
import { matcher, searchable } from '../components/table-rows.ts';

export const HEADINGS = [
  'Spacing for students',
  'Between exams',
  'Periods',
  'Rooms',
  'People',
  'Papers',
] as const;
export type Heading = (typeof HEADINGS)[number];

export interface KindWords {
  heading: Heading;
  title: string;
  example: string;
  /** Other words that someone might search for. */
  also?: string;
  /** What the form says about the rule, where its sentence leaves something unsaid. */
  help?: string;
  /** The strength that a new rule starts with, if not must. */
  usual?: Strength;
}

const [SPACING, BETWEEN, PERIODS, ROOMS, PEOPLE, PAPERS] = HEADINGS;

export const CATALOGUE: Record<RuleKind, KindWords> = {
  'not back to back': {
    heading: SPACING,
    title: 'Not back to back',
    example: 'A free period between a student’s exams',
    also: 'adjacent in a row gap rest',
    usual: 'medium',
  },
  'not same day': {
    heading: SPACING,
    title: 'Not on the same day',
    example: 'First-years sit one exam a day',
    also: 'two spread',
    usual: 'strong',
  },
  'not consecutive days': {
    heading: SPACING,
    title: 'Not on consecutive days',
    example: 'A free day between a student’s exams',
    also: 'next spread revision gap',
    usual: 'medium',
  },
  'not evening then morning': {
    heading: SPACING,
    title: 'No evening then morning',
    example: 'No early start after a late finish',
    also: 'overnight rest',
    usual: 'medium',
  },
  'exams in hours': {
    heading: SPACING,
    title: 'Limit within a number of hours',
    example: 'At most 2 exams in 24 hours',
    also: 'limit maximum overload',
    help: 'Hours are counted from the start of one exam to the start of another.',
  },
  'exams in days': {
    heading: SPACING,
    title: 'Limit within a number of days',
    example: 'At most 3 exams in 3 days',
    also: 'limit maximum overload week',
    help: 'Days are calendar days, weekends included.',
  },
  'same time': {
    heading: BETWEEN,
    title: 'Same time',
    example: 'Two exams share questions, so start together',
    also: 'simultaneous coincide',
  },
  'different times': {
    heading: BETWEEN,
    title: 'Different times',
    example: 'Two exams never start together',
    also: 'apart separate exclusion',
  },
  'in order': {
    heading: BETWEEN,
    title: 'In order',
    example: 'Theory is sat before the practical',
    also: 'after earlier later sequence',
    help: 'Each exam is in a later period than the one above it.',
  },
  'immediately after': {
    heading: BETWEEN,
    title: 'Immediately after',
    example: 'Listening comes straight after Reading',
    also: 'next follows',
    help: 'Each exam is in the very next period, on the same day.',
  },
  'same day': {
    heading: BETWEEN,
    title: 'Same day',
    example: 'A visiting examiner comes only once',
    also: 'together',
  },
  'days apart': {
    heading: BETWEEN,
    title: 'Some days apart',
    example: 'Two hard papers are at least 3 days apart',
    also: 'gap between',
    help: 'Monday and Wednesday are 2 days apart.',
  },
  'only in periods': {
    heading: PERIODS,
    title: 'Only in some periods',
    example: 'Law uses, or prefers, the mornings',
    also: 'time week days',
  },
  'not in periods': {
    heading: PERIODS,
    title: 'Not in some periods',
    example: 'Avoid Saturdays and evenings',
    also: 'time weekend holiday',
    usual: 'medium',
  },
  'large exams early': {
    heading: PERIODS,
    title: 'Large exams early',
    example: 'Big exams come first, to leave time for marking',
    also: 'front load',
    help: 'Only days that have periods are counted.',
    usual: 'medium',
  },
  wishes: {
    heading: PERIODS,
    title: 'Departments’ wishes',
    example: 'Exams get the periods that their departments rate highest',
    also: 'rating preference request',
    help: 'Periods are rated on the Wishes tab. Each point by which an exam falls short of its best period weighs as much as one student.',
    usual: 'medium',
  },
  'periods to themselves': {
    heading: PERIODS,
    title: 'Periods kept for some exams',
    example: 'Saturday is only for evening-class exams',
    also: 'reserve exclusive',
  },
  'exams per period': {
    heading: PERIODS,
    title: 'Limit on exams in a period',
    example: 'At most 20 exams at once',
    also: 'maximum cap',
  },
  'candidates per period': {
    heading: PERIODS,
    title: 'Limit on candidates in a period',
    example: 'At most 1,000 candidates at once',
    also: 'maximum cap students seats invigilators',
  },
  'only in rooms': {
    heading: ROOMS,
    title: 'Only in some rooms',
    example: 'Programming uses, or prefers, the labs',
    also: 'computer venue hall',
  },
  'not in rooms': {
    heading: ROOMS,
    title: 'Not in some rooms',
    example: 'Avoid the hall that must be hired',
    also: 'venue',
    usual: 'medium',
  },
  'room to themselves': {
    heading: ROOMS,
    title: 'Room to themselves',
    example: 'A listening test shares its room with no other',
    also: 'alone exclusive',
  },
  'in one room': {
    heading: ROOMS,
    title: 'In one room',
    example: 'An exam is never split between rooms',
    also: 'single',
    help: 'Students who need a special kind of room still sit there.',
  },
  'room closed': {
    heading: ROOMS,
    title: 'Room closed',
    example: 'The Great Hall is booked on Friday',
    also: 'unavailable venue',
  },
  'students unavailable': {
    heading: PEOPLE,
    title: 'Students unavailable',
    example: 'Religious observance on Friday afternoons',
    also: 'group programme away absent sabbath sport placement',
  },
  'examiner unavailable': {
    heading: PEOPLE,
    title: 'Examiner unavailable',
    example: 'An examiner who must attend is away on Monday',
    also: 'staff lecturer instructor absent',
  },
  'accepted clash': {
    heading: PEOPLE,
    title: 'Accepted clash',
    example: 'A student sits both papers under supervision',
    also: 'conflict quarantine isolation',
    help: 'The students sit the papers in this order, and every document gives their own times.',
  },
  'same paper': {
    heading: PAPERS,
    title: 'Cross-listed codes',
    example: 'Two codes sit as one paper',
    also: 'merge combine module',
    help: 'A student who is enrolled under several of the codes is counted once, under the first.',
  },
  'several papers': {
    heading: PAPERS,
    title: 'Several papers',
    example: 'One course has Paper 1 and Paper 2',
    also: 'module parts',
    help: 'Everyone who takes the course sits each paper. The papers are timetabled like any other exam.',
  },
  'fixed date': {
    heading: PAPERS,
    title: 'Date fixed from outside',
    example: 'A professional body sets the date and time',
    also: 'external national',
  },
  'no room': {
    heading: PAPERS,
    title: 'Needs no room',
    example: 'An online exam has a time but no seats',
    also: 'remote take-home',
  },
  'left out': {
    heading: PAPERS,
    title: 'Left out',
    example: 'A coursework module has no exam',
    also: 'exclude ignore skip',
    help: 'Its enrolments are kept, so it can be brought back.',
  },
};

/** The kinds under each heading that has any for this search. */
export function findKinds(query: string): { heading: Heading; kinds: RuleKind[] }[] {
  const matches = matcher(query);
  const found = RULE_KINDS.filter((kind) => {
    const { heading, title, example, also = '' } = CATALOGUE[kind];
    return matches(searchable(`${kind} ${heading} ${title} ${example} ${also}`));
  });
  return HEADINGS.map((heading) => ({
    heading,
    kinds: found.filter((kind) => CATALOGUE[kind].heading === heading),
  })).filter(({ kinds }) => kinds.length > 0);
}

/** The others say who sits what, or how, and a timetable follows them. */
export function canBeBroken(kind: RuleKind): boolean {
  return !['accepted clash', 'several papers', 'no room', 'left out'].includes(kind);
}

export const STRENGTH_CHOICES = STRENGTHS.map((strength) => ({
  value: strength,
  title: strengthInWords({ strength }),
}));
