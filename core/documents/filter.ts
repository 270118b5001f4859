// What a filter lets through, and how a page says that it is filtered.
import type { Exam, Season } from '../season/model.ts';
import { candidatesByExam } from '../timetable/candidates.ts';
import { rollOf } from '../timetable/roll.ts';
import { type Sitting, unplacedExams } from '../timetable/placed-exams.ts';
import { FILTERS } from './catalogue.ts';
import { type Content, joined, userText } from './html.ts';
import type { Filter } from './request.ts';
import { fullDate } from './when.ts';

export function isFiltered(filter: Filter): boolean {
  return FILTERS.some((name) => filter[name] !== undefined);
}

export const allows = (wanted: string | undefined, value: string | null): boolean =>
  wanted === undefined || wanted === value;

export function keeperOf({ day, department, programme, room }: Filter): (sitting: Sitting) => boolean {
  return (sitting) =>
    allows(day, sitting.period.date) &&
    allows(department, sitting.exam.department) &&
    allows(programme, sitting.student.programme) &&
    allows(room, sitting.room);
}

/** An exam without a period is on no day and in no room. */
export function keepsUnplaced(filter: Filter, exam: Exam, programme: string): boolean {
  return (
    filter.day === undefined &&
    filter.room === undefined &&
    allows(filter.department, exam.department) &&
    allows(filter.programme, programme)
  );
}

export function keptUnplacedExams(season: Season, filter: Filter): Exam[] {
  const students = rollOf(season);
  return unplacedExams(season).filter((exam) =>
    candidatesByExam(season)
      .get(exam.code)!
      .some((id) => keepsUnplaced(filter, exam, students.get(id)!.programme)),
  );
}

export function filterInWords(filter: Filter): Content {
  return joined(
    FILTERS.map((name) => {
      const value = filter[name];
      if (value === undefined) return null;
      return name === 'day' ? fullDate(value) : value ? [name, ' ', userText(value)] : `no ${name}`;
    }),
  );
}
