// An exam is no longer than its period. A student's extra time may run past the period's end.
import type { Season } from '../season/model.ts';
import { placedExams } from '../timetable/placed-exams.ts';
import { type Fault, fault } from './fault.ts';

export function examsTooLong(season: Season): Fault[] {
  return placedExams(season)
    .filter(({ minutes, period }) => minutes > period.minutes)
    .map(({ exam, minutes, period }) =>
      fault(
        'too long',
        { exams: [exam.code], period: period.name },
        `${exam.code} lasts ${minutes} minutes, but ${period.name} has only ${period.minutes}.`,
      ),
    );
}
