// What moved between two timetables, as tables.
import type { ExamChange, SittingChange, TimetableChanges } from '../../core/review/compare.ts';
import type { PlacedExam, Sitting } from '../../core/timetable/placed-exams.ts';
import { countColumn, type Column } from '../components/table-rows.ts';
import { describeRooms } from '../describe.ts';
import { studentColumns } from '../details/columns.ts';
import type { Detail } from '../details/detail.ts';
import { tableList } from '../details/table-list.ts';
import { counted, facts } from '../format.ts';
import { ENDS, formatStart } from './was-and-now.ts';

function when(placed: PlacedExam | Sitting | null): string {
  return placed ? formatStart(placed.start) : 'Not placed';
}

function whenAndWhere(sitting: Sitting | null): string {
  return facts(when(sitting), sitting?.room && `${sitting.room}, seat ${sitting.seat}`);
}

function whatChanged({ hasNewTime, hasNewRooms, sittings }: ExamChange): string {
  if (hasNewTime) return hasNewRooms ? 'Time and rooms' : 'Time';
  if (hasNewRooms) return 'Rooms';
  if (sittings.some(({ changed }) => changed.includes('time'))) return 'Own times';
  return sittings.every(({ before }) => !before?.room) ? 'New candidates' : 'Seats';
}

function rooms({ before, after, hasNewRooms }: ExamChange): string {
  const [from, to] = [before, after].map((placed) => (placed && describeRooms(placed)) || 'None');
  return hasNewRooms ? `${from} → ${to}` : to;
}

export function moveColumns(withRooms: boolean): Column<ExamChange>[] {
  return [
    { title: 'Exam code', text: ({ exam }) => exam.code, width: '112px', strong: true },
    { title: 'Title', text: ({ exam }) => exam.title, width: '1fr' },
    { title: 'What changed', text: whatChanged, width: '128px' },
    ...ENDS.map(([title, end]): Column<ExamChange> => ({
      title,
      text: (change) => (end === 'after' && !change.hasNewTime ? 'The same time' : when(change[end])),
      order: (change) => change[end]?.start ?? 0,
      width: '168px',
    })),
    ...(withRooms ? [{ title: 'Rooms', text: rooms, width: '3fr' }] : []),
    countColumn('Students', ({ sittings }) => sittings.length),
  ];
}

export function movedCandidateList({ exam, sittings }: ExamChange): Detail {
  return tableList({
    title: facts(exam.code, exam.title),
    subtitle: `${counted(sittings.length, 'student has', 'students have')} another time, room or seat`,
    label: 'students',
    rows: sittings,
    columns: [
      ...studentColumns<SittingChange>(({ student }) => student),
      ...ENDS.map(([title, end]): Column<SittingChange> => ({
        title,
        text: (change) => whenAndWhere(change[end]),
        width: '2fr',
      })),
    ],
    detailOf: ({ student }) => ({ list: 'student', student: student.id }),
  });
}

export function affectedStudentList({ students }: TimetableChanges): Detail {
  const describe = ({ exam, changed }: SittingChange): string => `${exam.code} (${changed.join(', ')})`;
  return tableList({
    title: `${counted(students.size, 'student has', 'students have')} another time, room or seat`,
    label: 'students',
    rows: [...students.values()],
    columns: [
      ...studentColumns<SittingChange[]>(([{ student }]) => student),
      countColumn<SittingChange[]>('Exams', (changes) => changes.length, '80px'),
      { title: 'What changed', text: (changes) => changes.map(describe).join('; '), width: '3fr' },
    ],
    detailOf: ([{ student }]) => ({ list: 'student', student: student.id }),
  });
}
