import type { Season } from '../../core/season/model.ts';
import { timetableByStudent } from '../../core/timetable/views.ts';
import { STUDENT_COLUMNS } from './columns.ts';
import type { Detail } from './detail.ts';
import { tableList } from './table-list.ts';

interface Words {
  title: string;
  subtitle?: string;
  /** Adds a column that says what a change would mean for each. */
  effectOn?: (id: string) => string;
}

/** These students, each of whom opens their own calendar. */
export function studentList(season: Season, ids: readonly string[], { effectOn, ...words }: Words): Detail {
  return tableList({
    ...words,
    label: 'students',
    rows: ids.map((id) => timetableByStudent(season).get(id)!),
    columns: effectOn
      ? [
          ...STUDENT_COLUMNS,
          { title: 'Would be', text: ({ student }) => effectOn(student.id), width: '128px' },
        ]
      : STUDENT_COLUMNS,
    detailOf: ({ student }) => ({ list: 'student', student: student.id }),
  });
}
