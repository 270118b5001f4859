// No exam starts for a student before their own end in another. One fault for each pair of exams.
import { groupBy } from '../collections.ts';
import type { Season } from '../season/model.ts';
import { listed } from '../season/wording.ts';
import { diaries } from '../timetable/diaries.ts';
import type { Sitting } from '../timetable/placed-exams.ts';
import { type Fault, fault } from './fault.ts';

function overlaps(season: Season): [Sitting, Sitting][] {
  const pairs: [Sitting, Sitting][] = [];
  for (const sittings of diaries(season)) {
    for (let index = 0; index + 1 < sittings.length; index++) {
      const first = sittings[index];
      for (let later = index + 1; later < sittings.length && sittings[later].start < first.end; later++) {
        pairs.push([first, sittings[later]]);
      }
    }
  }
  return pairs;
}

export function clashes(season: Season): Fault[] {
  const byExams = groupBy(overlaps(season), (pair) => JSON.stringify(pair.map(({ exam }) => exam.code)));
  return [...byExams.values()].map((pairs) => {
    const [first, second] = pairs[0];
    const students = pairs.map(([{ student }]) => student.id);
    const [a, b] = [first.exam.code, second.exam.code];
    const message =
      first.start === second.start
        ? `${listed(students)} would sit ${a} and ${b} at the same time.`
        : `${listed(students)} would still be sitting ${a} when ${b} starts.`;
    return fault('clash', { exams: [a, b], students, period: second.period.name }, message);
  });
}
