// Who bears the timetable's strain.
import { spreadFigures } from '../check/spread.ts';
import { compareText } from '../collections.ts';
import type { Student } from '../season/model.ts';
import { STRAIN } from '../season/strain.ts';
import { perSeason } from '../timetable/per-season.ts';

export interface StudentStrain {
  student: Student;
  /** Pairs of the student's exams on one day, and on consecutive days. */
  sameDay: number;
  nextDay: number;
  strain: number;
}

/** Every student with any strain, the worst first. Their strains add up to the timetable's. */
export const worstOff = perSeason((season): readonly StudentStrain[] => {
  const { sameDayPairs, nextDayPairs } = spreadFigures(season);
  const pairs = { sameDay: sameDayPairs, nextDay: nextDayPairs };
  const rows = new Map<Student, StudentStrain>();
  for (const kind of ['sameDay', 'nextDay'] as const) {
    for (const { student } of pairs[kind].map(({ first }) => first)) {
      const row = rows.get(student) ?? { student, sameDay: 0, nextDay: 0, strain: 0 };
      row[kind]++;
      row.strain += STRAIN[kind];
      rows.set(student, row);
    }
  }
  return [...rows.values()].sort((a, b) => b.strain - a.strain || compareText(a.student.id, b.student.id));
});
