// Things that are possible, but are more often a slip in the file or a wrong reading of it.
import { groupBy } from '../../collections.ts';
import { counted, listed } from '../../season/wording.ts';
import type { Warning } from '../plan.ts';
import { shapeOf, withoutLeadingZeros } from '../values/identifiers.ts';
import type { Draft } from './draft.ts';
import type { Entry } from './name-book.ts';

const MOST_LIKELY_EXAMS = 20;
/** A shape of ID that fewer than one student in this many has is odd. */
const RARE = 20;
const MONTH = '(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)';
const MANGLED_DATE = new RegExp(`^(${MONTH}-\\d\\d|\\d\\d?-${MONTH})$`);

export function likelySlips(draft: Draft): Warning[] {
  const students = draft.students.mentioned;
  const exams = draft.exams.mentioned;
  const sat = new Set<Entry<object>>();
  for (const each of draft.examsOf.values()) for (const exam of each) sat.add(exam);
  const furtherPapers = new Set(
    [...draft.rules.values()].flatMap(({ kind, exams }) => (kind === 'several papers' ? exams.slice(1) : [])),
  );
  const overloaded = [...draft.examsOf].filter(([, each]) => each.size > MOST_LIKELY_EXAMS);
  const slips: [slip: string, names: string[], remedy?: Warning['remedy']][] = [
    [
      'These student IDs differ only in leading zeros, and are kept apart',
      zeroTwins(draft.students.all),
      { label: 'Treat each pair as one student', choices: { ignoresZeros: true } },
    ],
    [
      'These students have a great many exams',
      overloaded.map(([student, each]) => `${student.name} (${counted(each.size, 'exam')})`),
    ],
    ['These student IDs are unlike the rest', oddNames(students, shapeOf)],
    ['These exam codes are unlike the rest', oddNames(exams, (name) => /\d/.test(name))],
    [
      'These exam codes look as if Excel had turned them into dates',
      exams.map(({ name }) => name).filter((name) => MANGLED_DATE.test(name)),
    ],
    ['These exam codes differ only in leading zeros, and are kept apart', zeroTwins(draft.exams.all)],
    ['These student IDs differ only after a slash, and are kept apart', twins(students, /(?<=^\w{6,})\/\d$/)],
    [
      'These students have a name for an ID, so two who share it become one',
      students.filter(({ name }) => /^\D+ \D+$/.test(name)).map(({ name }) => name),
    ],
    [
      'These may be sections of one course, but are kept as separate exams',
      twins(exams, /(?<=\d{3}\p{L}?)[-.]0\d+$/u),
    ],
    [
      'These are read both as a student and as an exam',
      exams.filter(({ name }) => /\D/.test(name) && draft.students.find(name)).map(({ name }) => name),
    ],
    ['These students are enrolled but not in the list of students, and will be added', unlisted(students)],
    [
      'These exams are not in the list of exams, and will have the default length',
      unlisted(exams).filter((name) => !furtherPapers.has(name)),
    ],
    [
      'Nobody is enrolled in these exams',
      exams
        .filter((exam) => sat.size > 0 && !exam.inSeason && !sat.has(exam))
        .map(({ name }) => name)
        .filter((name) => !furtherPapers.has(name)),
    ],
  ];
  return slips
    .filter(([, names]) => names.length > 0)
    .map(([slip, names, remedy]) => ({ message: `${slip}: ${listed(names)}.`, ...(remedy && { remedy }) }));
}

function oddNames(entries: Entry<object>[], kindOf: (name: string) => unknown): string[] {
  const names = entries.map(({ name }) => name);
  const groups = [...groupBy(names, kindOf).values()];
  const odd = groups.filter((group) => group.length * RARE < names.length).flat();
  return odd.length * RARE < names.length ? odd : [];
}

/** A later file may have lost zeros that the season's names have, so those are compared too. */
function zeroTwins(entries: readonly Entry<object>[]): string[] {
  if (!entries.some(({ name }) => name.startsWith('0'))) return [];
  return [...groupBy(entries, ({ name }) => withoutLeadingZeros(name)).values()]
    .filter((group) => group.length > 1 && group.some(({ inSeason }) => !inSeason))
    .map((group) => group.map(({ name }) => name).join(' / '));
}

function twins(entries: Entry<object>[], difference: RegExp): string[] {
  if (!entries.some(({ name }) => difference.test(name))) return [];
  const groups = groupBy(entries, ({ name }) => name.replace(difference, ''));
  return [...groups.values()]
    .filter((group) => group.length > 1)
    .map((group) => group.map(({ name }) => name).join(' / '));
}

function unlisted(entries: Entry<object>[]): string[] {
  if (!entries.some((entry) => entry.listed)) return [];
  return entries.filter((entry) => !entry.listed && !entry.inSeason).map(({ name }) => name);
}
