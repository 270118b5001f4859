// How the sheets of orals, classes and wishes are named and headed.
import type { Role, Table } from '../layout.ts';
import { headingOf } from './headings.ts';
import { meaningOf, plain, words } from './plain.ts';
import { staffRoleHeaded } from './staff.ts';

const GROUP =
  '(?:oral|student|teaching)?group|class(?:es)?|form|cohort|klassen?|gruppen?|classe|groupe|grupo|clase';
const EXAMINER = '(?:oral)?examiner|assessor|interviewer|panel|prufer(?:in)?|examinateur|examinador';
const TEACHER =
  'teacher|tutor|lecturer|instructor|professor|staff|lehrer(?:in)?|lehrkraft|enseignant|profesor|docente';
const MEETING = 'meeting|lesson|oral|viva';
const OFTEN = `(?:${MEETING}|period|session|time|hour|slot)s`;

const naming = (nouns: string): RegExp =>
  new RegExp(`^(?:nameof)?(?:${nouns})s?(?:name|id|code|no|number)?$`);

const HEADINGS: [Role, RegExp][] = [
  ['group', naming(`${GROUP}|(?:${GROUP})(?:or)?(?:candidate|student)|candidate(?:or)?group`)],
  ['examiner', naming(`${EXAMINER}|${TEACHER}`)],
  [
    'who',
    new RegExp(
      `^(?:who|person|(?:${GROUP})or(?:${EXAMINER}|${TEACHER})|(?:${EXAMINER}|${TEACHER})or(?:${GROUP})|departmentorexam(?:code)?)$`,
    ),
  ],
  [
    'count',
    new RegExp(
      `^(?:count|number|howmany|howoften|frequency|anzahl|stunden|(?:${MEETING})count|(?:(?:no|number)of|weekly)?${OFTEN}(?:(?:a|per|each)?week|needed|required)?)$`,
    ),
  ],
  ['rating', /^(?:rating|wish|preference|worth|bewertung)s?(?:0(?:to)?9)?$/],
];

/** What a heading would mean in one of these sheets. */
export function oralRoleHeaded(header: string): Role | undefined {
  const forms = [plain(header), plain(header.replace(/[([].*[)\]]/, ''))];
  const own = HEADINGS.find(([, pattern]) => forms.some((form) => pattern.test(form)))?.[0];
  if (own) return own;
  const limit = staffRoleHeaded(header.replace(new RegExp(`(${MEETING})s`, 'i'), ''));
  if (limit === 'unavailable' || limit === 'most-a-day') return limit;
  // "Candidate A" and "Period 3" head a grid's columns.
  if (/\d| \p{Lu}$/u.test(header)) return undefined;
  const heading = headingOf(header);
  if (heading === 'studentId' || heading === 'student') return 'student';
  if (heading === 'examCode' || heading === 'exam') return 'exam';
  return heading === 'period' || heading === 'department' || heading === 'name' ? heading : undefined;
}

/** Unlike a teacher, who is as often a detail of a class list. */
export const speaksOfExaminers = (header: string): boolean => naming(EXAMINER).test(plain(header));

/** The side that a name such as "Class 7A" or "Dr Lee" gives away. */
export function sideOfName(name: string): 'group' | 'examiner' | undefined {
  const [first, ...rest] = name.split(/[\s._-]+|(?<=\p{L})(?=\d)/u).map(plain);
  if (rest.length === 0) return undefined;
  if (new RegExp(`^(?:${GROUP}|candidate|year)$`).test(first)) return 'group';
  const titles = new RegExp(`^(?:${EXAMINER}|${TEACHER}|dr|prof|mr|mrs|ms|miss|herr|frau|mme)$`);
  return titles.test(first) ? 'examiner' : undefined;
}

const NAMES: [Table, string[]][] = [
  [
    'meeting-periods',
    words('meeting periods, meetings periods, oral periods, orals periods, lesson periods'),
  ],
  ['meetings', words('meetings, orals, oral exams, vivas, lessons')],
  ['availability', words('availability, unavailability')],
  ['fixed', words('fixed, fixed meetings, fixed lessons, pinned')],
  ['members', words('members, group members')],
  ['wishes', words('wishes, preferences, ratings')],
];

export function oralTableNamed(title: string): Table | undefined {
  return meaningOf(title, NAMES);
}
