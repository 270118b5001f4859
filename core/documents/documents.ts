// A document as one self-contained HTML page. Preview, paper and PDF all come from it.
import { InputError } from '../errors.ts';
import type { DocumentRequest } from '../protocol.ts';
import type { Season } from '../season/model.ts';
import { type StudentTimetable, timetableByStudent } from '../timetable/views.ts';
import { html } from './html.ts';
import { MASTER_STYLE, masterTimetable } from './master-timetable.ts';
import { wholePage } from './page.ts';
import { STUDENT_STYLE, studentTimetable } from './student-timetables.ts';

/** The students asked for, in that order; or else everyone who has an exam, in order of ID. */
function requestedTimetables(season: Season, { students }: DocumentRequest): StudentTimetable[] {
  const timetables = timetableByStudent(season);
  if (!students) {
    return [...timetables.values()].filter(({ sittings, unplaced }) => sittings.length + unplaced.length > 0);
  }
  return students.map((id) => {
    const timetable = timetables.get(id);
    if (!timetable) throw new InputError(`There is no student "${id}".`);
    return timetable;
  });
}

export function documentTitle(season: Season, { document, students }: DocumentRequest): string {
  const studentsTitle = students?.length === 1 ? `Timetable of ${students[0]}` : 'Student timetables';
  const title = document === 'master' ? 'Exam timetable' : studentsTitle;
  return season.settings.title ? `${title} – ${season.settings.title}` : title;
}

export function documentHtml(season: Season, request: DocumentRequest): string {
  const title = documentTitle(season, request);
  if (request.document === 'master')
    return wholePage(title, request.paper, MASTER_STYLE, masterTimetable(season));
  const pages = requestedTimetables(season, request).map((timetable) => studentTimetable(season, timetable));
  return wholePage(title, request.paper, STUDENT_STYLE, html`${pages}`);
}

/** Requests of at most `size` students each, which printed one after another make the whole document. */
export function documentBatches(season: Season, request: DocumentRequest, size: number): DocumentRequest[] {
  if (request.document === 'master') return [request];
  const ids = requestedTimetables(season, request).map(({ student }) => student.id);
  if (ids.length === 0) throw new InputError('There are no students with exams to print timetables for.');
  return Array.from({ length: Math.ceil(ids.length / size) }, (_, batch) => ({
    ...request,
    students: ids.slice(batch * size, (batch + 1) * size),
  }));
}
