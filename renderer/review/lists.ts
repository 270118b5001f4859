// The lists behind the Review screen's bars and rows.
import type { ExamPair } from '../../core/check/spread.ts';
import type { StudentStrain } from '../../core/review/worst-off.ts';
import type { Season } from '../../core/season/model.ts';
import type { PlacedExam, Sitting } from '../../core/timetable/placed-exams.ts';
import { countColumn, type Column } from '../components/table-rows.ts';
import { examColumns, PAIR_COLUMNS, studentColumns } from '../details/columns.ts';
import type { Detail } from '../details/detail.ts';
import { tableList } from '../details/table-list.ts';
import { counted, formatTime } from '../format.ts';

export const STRAIN_COLUMNS: Column<StudentStrain>[] = [
  ...studentColumns<StudentStrain>(({ student }) => student),
  countColumn('Same day', ({ sameDay }) => sameDay, '96px'),
  countColumn('Next day', ({ nextDay }) => nextDay, '96px'),
  countColumn('Strain', ({ strain }) => strain, '80px'),
];

export function pairList(title: string, rows: readonly ExamPair[]): Detail {
  return tableList({
    title,
    subtitle: `Among ${counted(new Set(rows.map(({ student }) => student)).size, 'student')}.`,
    label: 'students',
    rows,
    columns: PAIR_COLUMNS,
    detailOf: ({ student }) => ({ list: 'student', student }),
  });
}

/** Each row is what one student sits in a day. Those with the most come first. */
export function dayStudentList(title: string, students: readonly Sitting[][]): Detail {
  const describe = ({ exam, period }: Sitting): string => `${exam.code} at ${formatTime(period.start)}`;
  return tableList({
    title,
    label: 'students',
    rows: students.toSorted((a, b) => b.length - a.length),
    columns: [
      ...studentColumns<Sitting[]>(([{ student }]) => student),
      countColumn<Sitting[]>('Exams', (sittings) => sittings.length, '80px'),
      { title: 'Sits', text: (sittings) => sittings.map(describe).join(', '), width: '2fr' },
    ],
    detailOf: ([{ student }]) => ({ list: 'student', student: student.id }),
  });
}

export function examList(title: string, rows: readonly PlacedExam[], season: Season): Detail {
  return tableList({
    title,
    label: 'exams',
    rows,
    columns: examColumns(season.rooms.length > 0),
    detailOf: ({ exam }) => ({ list: 'exam', exam: exam.code }),
  });
}
