// A season may have written exams, orals or both, and is offered only the documents that it can fill.
import { groupByStudent, partiesOn } from '../orals/views.ts';
import type { Season } from '../season/model.ts';
import { perSeason } from '../timetable/per-season.ts';
import { differenceOf } from '../versions/version.ts';
import {
  DOCUMENT_KINDS,
  type DocumentInfo,
  type DocumentKind,
  DOCUMENTS,
  type Subject,
} from './catalogue.ts';

export const subjectsOf = perSeason((season): Record<Subject, boolean> => {
  // What was published still has cancellations to send, after the last of its rows has gone.
  const published = season.versions.map(differenceOf);
  const orals = season.appointments.length > 0 || published.some(({ meetings }) => meetings.length > 0);
  const exams = season.placements.length > 0 || published.some(({ exams }) => exams.length > 0);
  const students =
    exams ||
    (orals && groupByStudent(season).size > 0) ||
    published.some(({ meetings }) => meetings.some(({ students }) => students.length > 0));
  return { exams, orals, students, either: exams || orals };
});

export function offeredDocuments(season: Season): DocumentKind[] {
  return DOCUMENT_KINDS.filter((kind) => subjectsOf(season)[DOCUMENTS[kind].subject]);
}

/** Everyone who could have a file of their own. */
export function peopleOf(season: Season, role: DocumentInfo['filePer']): string[] {
  if (role === null) return [];
  if (role === 'student') return season.students.map(({ id }) => id);
  return (role === 'invigilator' ? season.invigilators : partiesOn(season, role)).map(({ name }) => name);
}
