// What changed between two versions, as tables.
import { clockTime } from '../../core/season/time.ts';
import type {
  ChangedExam,
  ChangedSitting,
  InvigilatorToTell,
  Place,
  StudentToTell,
  VersionChanges,
} from '../../core/versions/changes.ts';
import type { ChangedMeeting } from '../../core/versions/meeting-changes.ts';
import type { ToldDuty } from '../../core/versions/version.ts';
import { type Column, countColumn } from '../components/table-rows.ts';
import { studentColumns } from '../details/columns.ts';
import type { Detail, Sentence } from '../details/detail.ts';
import { tableList } from '../details/table-list.ts';
import { ENDS, formatStart } from '../drafts/was-and-now.ts';
import { counted, facts, formatTime } from '../format.ts';

const span = ({ start, end }: Pick<Place, 'start' | 'end'>): string =>
  `${formatStart(start)} – ${formatTime(clockTime(end))}`;

function whenAndWhere(place: Place | null): string {
  return place ? facts(span(place), place.room && `${place.room}, seat ${place.seat}`) : 'None';
}

export const EXAM_COLUMNS: Column<ChangedExam>[] = [
  { title: 'Exam code', text: ({ code }) => code, width: '112px', strong: true },
  { title: 'Title', text: ({ title }) => title },
  { title: 'What changed', text: ({ kind }) => kind, width: '128px' },
  ...ENDS.map(([title, end]): Column<ChangedExam> => ({
    title,
    text: ({ [end]: slot }) => (slot ? facts(span(slot), slot.rooms.join(', ')) : 'None'),
    order: (change) => change[end]?.start ?? 0,
    width: '2fr',
  })),
  countColumn('Students', ({ students }) => students.length),
];

export const MEETING_COLUMNS: Column<ChangedMeeting>[] = [
  { title: 'Group', text: ({ group }) => group, strong: true },
  { title: 'Examiner', text: ({ examiner }) => examiner },
  { title: 'What changed', text: ({ kind }) => kind, width: '128px' },
  ...ENDS.map(([title, end]): Column<ChangedMeeting> => ({
    title,
    text: (change) => whenAndWhere(change[end]),
    order: (change) => change[end]?.start ?? 0,
    width: '2fr',
  })),
];

export const STUDENT_COLUMNS: Column<StudentToTell>[] = [
  ...studentColumns<StudentToTell>(({ student }) => student),
  {
    title: 'What changed',
    text: ({ changes }) => changes.map(({ code, kind }) => `${code} (${kind.toLowerCase()})`).join('; '),
    width: '3fr',
  },
];

const dutyWords = ({ start, minutes, room, exams }: ToldDuty): string =>
  facts(span({ start, end: start + minutes }), room, exams.join(', '));
const duties = (list: readonly ToldDuty[]): string => list.map(dutyWords).join('; ') || 'None';

function wasAndNow<Row>(changeOf: (row: Row) => ChangedSitting): Column<Row>[] {
  return ENDS.map(([title, end]) => ({
    title,
    text: (row) => whenAndWhere(changeOf(row)[end]),
    width: '3fr',
  }));
}

export function studentChangeList({ student, changes }: StudentToTell): Detail {
  return tableList<ChangedSitting>({
    title: facts(student.id, student.name),
    subtitle: `${counted(changes.length, 'exam has', 'exams have')} changed`,
    label: 'exams',
    rows: changes,
    columns: [
      { title: 'Exam code', text: ({ code }) => code, width: '112px', strong: true },
      { title: 'Change', text: ({ kind }) => kind, width: '128px' },
      ...wasAndNow<ChangedSitting>((change) => change),
    ],
    detailOf: () => ({ list: 'student', student: student.id }),
  });
}

export function examChangeList({ students }: VersionChanges, { code, title }: ChangedExam): Detail {
  const changeOf = ({ changes }: StudentToTell): ChangedSitting | undefined =>
    changes.find((change) => change.code === code);
  const rows = students.filter(changeOf);
  return tableList({
    title: facts(code, title),
    subtitle: `${counted(rows.length, 'student')} to tell`,
    label: 'students',
    rows,
    columns: [STUDENT_COLUMNS[0], ...wasAndNow<StudentToTell>((row) => changeOf(row)!)],
    detailOf: studentChangeList,
  });
}

export function studentsToTellList({ from, students }: VersionChanges): Detail {
  return tableList({
    title: `${counted(students.length, 'student')} to tell`,
    subtitle: `Everything that has changed since version ${from}`,
    label: 'students',
    rows: students,
    columns: STUDENT_COLUMNS,
    detailOf: studentChangeList,
  });
}

/** As sentences, which wrap, since a person may have many. */
export function dutyChanges(invigilators: readonly InvigilatorToTell[]): Sentence[] {
  return invigilators.map(({ name, before, after }) => ({
    subject: name,
    text: `Was: ${duties(before)}. Now: ${duties(after)}.`,
  }));
}

export function invigilatorsToTellList({ from, invigilators }: VersionChanges): Detail {
  const evidence = {
    title: `${counted(invigilators.length, 'invigilator')} to tell`,
    subtitle: `The duties that have changed since version ${from}`,
    label: 'invigilators',
    sentences: dutyChanges(invigilators),
  };
  return { list: 'evidence', evidence };
}
