// A student who sits alone has nobody else in the room at any moment of their stay. One fault for each such stay.
import type { Season } from '../season/model.ts';
import { listed } from '../season/wording.ts';
import { diaryOf } from '../timetable/diaries.ts';
import type { Sitting } from '../timetable/placed-exams.ts';
import { distinct, type Fault, fault } from './fault.ts';
import { examsOf, occupancies, studentsOf } from './occupancy.ts';

export function notAlone(season: Season): Fault[] {
  const alone = season.students.filter(({ isAlone }) => isAlone);
  const rooms = new Set(alone.flatMap(({ id }) => diaryOf(season, id).map(({ room }) => room)));
  const company = new Map<Sitting, Sitting[]>();
  // Every stay begins with a slot, so two that overlap are both there as the later one begins.
  for (const { sittings } of occupancies(season).filter(({ room }) => rooms.has(room))) {
    for (const own of sittings.filter(({ student }) => student.isAlone)) {
      const others = sittings.filter(({ student }) => student !== own.student);
      if (others.length > 0) company.set(own, (company.get(own) ?? []).concat(others));
    }
  }
  return [...company].map(([{ student, exam, room, period }, others]) =>
    fault(
      'not alone',
      { exams: [exam.code, ...examsOf(others)], students: [student.id], rooms: [room!], period: period.name },
      `${student.id} should sit ${exam.code} alone, but would share ${room} with ${listed(distinct(studentsOf(others)))}.`,
    ),
  );
}
