// The lists behind the check's figures.
import { memoised } from '../../../core/caches.ts';
import type { Cause } from '../../../core/feasibility/cause.ts';
import { explain } from '../../../core/feasibility/explain.ts';
import type { Length } from '../../../core/feasibility/lengths.ts';
import type { Bound } from '../../../core/feasibility/unavoidable.ts';
import { codesOfPaper } from '../../../core/rules/in-force.ts';
import { ruleSentence } from '../../../core/rules/sentences.ts';
import { examMinutes } from '../../../core/season/time.ts';
import { lengthInWords } from '../../../core/season/wording.ts';
import { candidatesByExam } from '../../../core/timetable/candidates.ts';
import { type Column, countColumn } from '../../components/table-rows.ts';
import type { EvidenceList } from '../../details/detail.ts';
import { counted, formatNumber, formatPeriod } from '../../format.ts';
import type { WorkspaceState } from '../../workspace-state.svelte.ts';
import { AIMS } from './wording.ts';

const nameColumn = (title: string): Column<string> => ({
  title,
  text: (name) => name,
  width: '144px',
  strong: true,
});

type Sources = Pick<WorkspaceState, 'season' | 'data'>;

/** The check names a cross-listed paper by one of its codes. */
function candidatesOf({ season }: Sources, code: string): string[] {
  return codesOfPaper(season, code).flatMap((each) => candidatesByExam(season).get(each) ?? []);
}

function examColumns(sources: Sources): Column<string>[] {
  const { examsByCode, settings } = sources.data;
  const minutes = (code: string): number => examMinutes(examsByCode.get(code)!, settings);
  return [
    nameColumn('Exam code'),
    { title: 'Title', text: (code) => examsByCode.get(code)!.title },
    { title: 'Length', text: (code) => lengthInWords(minutes(code)), order: minutes, width: '112px' },
    countColumn('Students', (code) => candidatesOf(sources, code).length),
  ];
}

/** One for each kind of thing that the cause names. */
export function causeLists(cause: Cause, sources: Sources): EvidenceList[] {
  const { periods, rooms } = sources.data;
  const subtitle = explain(cause).message;
  const table = (noun: string, names: string[], columns: Column<string>[]): EvidenceList[] =>
    names.length > 0
      ? [{ title: counted(names.length, noun), subtitle, label: `${noun}s`, names, columns }]
      : [];
  const periodOf = (name: string): (typeof periods)[number] =>
    periods.find((period) => period.name === name)!;
  // A cause may name every exam, so their candidates wait until the list of students is opened.
  const sittersOf = memoised(({ exams }: Cause) =>
    exams.map((code) => [code, new Set(candidatesOf(sources, code))] as const),
  );
  const examsOf = (id: string): string[] =>
    sittersOf(cause).flatMap(([code, ids]) => (ids.has(id) ? code : []));
  const sentences = sources.season.rules
    .filter(({ id }) => cause.rules.includes(id))
    .map((rule) => ({
      subject: rule.kind[0].toUpperCase() + rule.kind.slice(1),
      text: ruleSentence(rule, Infinity),
    }));

  return [
    ...table('exam', cause.exams, examColumns(sources)),
    ...table('student', cause.students, [
      nameColumn('Student ID'),
      { title: 'Name', text: (id) => sources.data.studentsById.get(id)!.name, isOptional: true },
      { title: 'Sits', text: (id) => examsOf(id).join(', ') },
    ]),
    ...table('period', cause.periods, [
      nameColumn('Period'),
      {
        title: 'Starts',
        text: (name) => formatPeriod(periodOf(name)),
        order: (name) => cause.periods.indexOf(name),
      },
      countColumn('Minutes', (name) => periodOf(name).minutes),
    ]),
    ...table('room', cause.rooms, [
      { title: 'Room', text: (name) => name, strong: true },
      countColumn('Seats', (name) => rooms.find((room) => room.name === name)!.seats),
    ]),
    ...(sentences.length > 0
      ? [{ title: counted(sentences.length, 'rule'), subtitle, label: 'rules', sentences }]
      : []),
  ];
}

function reasonFor({ aim, necessary, proof }: Length): string {
  if (proof.seats) {
    const { needed, perPeriod } = proof.seats;
    return `These exams need ${counted(needed, 'seat')}, and their rooms have ${formatNumber(perPeriod)} in each period.`;
  }
  const sharing = aim === 'everyone seated' ? 'share students or are kept apart' : 'all share students';
  const clique = `${sharing}, counting exams that start together as one.`;
  if (proof.by === 'search')
    return `Every shorter arrangement was ruled out. The exams below are only part of the reason: they ${clique}`;
  return aim === 'no consecutive days'
    ? `These exams ${clique} They need ${counted((necessary + 1) / 2, 'day')}, with a free day between each two.`
    : `These exams ${clique}`;
}

export function proofList(length: Length, sources: Sources): EvidenceList {
  return {
    title: `Why it takes at least ${counted(length.necessary, AIMS[length.aim].unit)}`,
    subtitle: reasonFor(length),
    label: 'exams',
    names: length.proof.exams,
    columns: examColumns(sources),
  };
}

export function arrangementList({ aim, achieved, arrangement }: Length, sources: Sources): EvidenceList {
  const { title, unit } = AIMS[aim];
  const stride = aim === 'no consecutive days' ? 2 : 1;
  const places = new Map(
    arrangement.flatMap((exams, index) => exams.map((exam) => [exam, 1 + stride * index])),
  );
  return {
    title: `An arrangement in ${counted(achieved, unit)}`,
    subtitle: `${title}. It is not a timetable: it ignores dates, lengths and the other rules.`,
    label: 'exams',
    names: [...places.keys()],
    columns: [
      countColumn(unit === 'day' ? 'Day' : 'Period', (code) => places.get(code)!),
      ...examColumns(sources),
    ],
  };
}

export function boundList(title: string, { least, pieces }: Bound): EvidenceList {
  return {
    title: `${title}: at least ${formatNumber(least)} in every timetable`,
    subtitle:
      least > 0
        ? 'Each line’s exams share students or start together, and cannot all be far enough apart. No student’s pair is counted twice.'
        : 'No set of exams was found that forces it. A timetable may still be unable to avoid it.',
    label: 'sets of exams',
    sentences: pieces.map((piece) => ({
      subject: `At least ${formatNumber(piece.least)}`,
      about: `among ${counted(piece.exams.length, 'exam')}`,
      text: piece.exams.join(', '),
    })),
  };
}
