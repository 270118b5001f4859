import { listed } from '../../core/season/wording.ts';
import type { VersionChanges } from '../../core/versions/changes.ts';
import type { Version } from '../../core/versions/version.ts';
import { counted, facts, formatInstant } from '../format.ts';

export function describeVersion({ publishedAt, note }: Version): string {
  return facts(`Published ${formatInstant(Date.parse(publishedAt))}`, note);
}

/** "214 students affected since version 1". */
export function describeAffected({ from, students, invigilators, meetings }: VersionChanges): string {
  const counts: [number, string][] = [
    [students.length, 'student'],
    [invigilators.length, 'invigilator'],
    [new Set(meetings.map(({ group }) => group)).size, 'group'],
    [new Set(meetings.map(({ examiner }) => examiner)).size, 'examiner'],
  ];
  const people = counts.filter(([count]) => count > 0).map(([count, noun]) => counted(count, noun));
  return `${listed(people) || counted(0, 'student')} affected since version ${from}`;
}
