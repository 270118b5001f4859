import type { VersionChanges } from '../../core/versions/changes.ts';
import type { Version } from '../../core/versions/version.ts';
import { counted, facts, locale } from '../format.ts';

/** Unlike a period's time, this is an instant, so it is shown by the computer's own clock. */
const instants = new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeStyle: 'short' });

export function describeVersion({ publishedAt, note }: Version): string {
  return facts(`Published ${instants.format(Date.parse(publishedAt))}`, note);
}

/** "214 students affected since version 1". */
export function describeAffected({ from, students, invigilators }: VersionChanges): string {
  const people = [
    ...(students.length > 0 || invigilators.length === 0 ? [counted(students.length, 'student')] : []),
    ...(invigilators.length > 0 ? [counted(invigilators.length, 'invigilator')] : []),
  ];
  return `${people.join(' and ')} affected since version ${from}`;
}
