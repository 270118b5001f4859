// Which exams the board shows.
import type { Season } from '../../core/season/model.ts';
import { candidatesByExam } from '../../core/timetable/candidates.ts';
import { placedExamsByCode } from '../../core/timetable/placed-exams.ts';
import { matcher, searchable } from '../components/table-rows.ts';

/** An empty part lets everything through. */
export interface Filter {
  query: string;
  department: string;
  room: string;
  student: string;
}

export const NO_FILTER: Filter = { query: '', department: '', room: '', student: '' };

export function isFiltering(filter: Filter): boolean {
  return Object.values(filter).some((part) => part.trim() !== '');
}

/** The codes of the exams with candidates that pass every part of the filter. */
export function matchingExams(season: Season, { query, department, room, student }: Filter): Set<string> {
  const [candidates, placed, matches] = [candidatesByExam(season), placedExamsByCode(season), matcher(query)];
  const found = season.exams.filter(
    (exam) =>
      candidates.has(exam.code) &&
      (!department || exam.department === department) &&
      (!room || placed.get(exam.code)?.rooms.some((use) => use.room === room)) &&
      (!student || candidates.get(exam.code)!.includes(student)) &&
      (!query || matches(searchable(`${exam.code} ${exam.title} ${exam.department}`))),
  );
  return new Set(found.map(({ code }) => code));
}
