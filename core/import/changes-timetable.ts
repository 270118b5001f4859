// What a change of data would do to the timetable that has already been made.
import { checkTimetable, unplacedExams } from '../check/check-timetable.ts';
import { indexBy } from '../collections.ts';
import type { Season } from '../season/model.ts';
import { longDate } from '../season/wording.ts';
import type { ChangeList } from './changes.ts';

export function timetableChanges(before: Season, after: Season): ChangeList[] {
  if (before === after || before.placements.length === 0) return [];
  const [was, is] = [startsOf(before), startsOf(after)];
  const sat = new Set(after.enrolments.map(({ exam }) => exam));
  const waiting = new Set(unplacedExams(before).map(({ code }) => code));
  const known = new Set(checkTimetable(before).map(({ message }) => message));

  const dropped = [...was].filter(([exam]) => !sat.has(exam));
  const moved = [...is].flatMap(([exam, start]) =>
    was.get(exam) === start ? [] : [[exam, was.get(exam) ?? '', start]],
  );
  const unplaced = unplacedExams(after)
    .filter(({ code }) => !waiting.has(code))
    .map(({ code }) => [code, was.get(code) ?? 'Not in the timetable']);
  const problems = checkTimetable(after)
    .filter(({ message }) => !known.has(message))
    .map(({ message }) => [message]);
  return [
    list('exam taken out', 'exams taken out', ['Exam code', 'Now'], dropped),
    list('exam at a new time', 'exams at a new time', ['Exam code', 'Now', 'After'], moved),
    list('exam to place', 'exams to place', ['Exam code', 'Now'], unplaced),
    list('new problem', 'new problems', ['Problem'], problems),
  ];
}

function list(one: string, many: string, headings: string[], rows: string[][]): ChangeList {
  const count = rows.length;
  return { subject: 'Timetable', caption: count === 1 ? one : many, count, isLoss: true, headings, rows };
}

function startsOf({ placements, periods }: Season): Map<string, string> {
  const byName = indexBy(periods, ({ name }) => name);
  return new Map(
    placements.flatMap(({ exam, period }) => {
      const found = byName.get(period);
      return found ? [[exam, `${longDate(found.date)}, ${found.start}`] as const] : [];
    }),
  );
}
