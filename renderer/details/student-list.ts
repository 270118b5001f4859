import type { Season } from '../../core/season/model.ts';
import { timetableByStudent } from '../../core/timetable/views.ts';
import { STUDENT_COLUMNS } from './columns.ts';
import type { Detail } from './detail.ts';
import { tableList } from './table-list.ts';

/** These students, each of whom opens their own calendar. */
export function studentList(
  season: Season,
  ids: readonly string[],
  title: string,
  subtitle?: string,
): Detail {
  return tableList({
    title,
    subtitle,
    label: 'students',
    rows: ids.map((id) => timetableByStudent(season).get(id)!),
    columns: STUDENT_COLUMNS,
    detailOf: ({ student }) => ({ list: 'student', student: student.id }),
  });
}
