// Each placement names one exam and a period of the season. Each seat is for a candidate of a placed
// exam, once, in a room of the season.
import { groupBy } from '../collections.ts';
import { byExam } from '../season/by-exam.ts';
import type { Seat, Season } from '../season/model.ts';
import { candidatesByExam } from '../timetable/candidates.ts';
import { placedExamsByCode } from '../timetable/placed-exams.ts';
import { type Fault, fault } from './fault.ts';

export function badPlacements(season: Season): Fault[] {
  const exams = new Set(season.exams.map(({ code }) => code));
  const periods = new Set(season.periods.map(({ name }) => name));
  return [...groupBy(season.placements, ({ exam }) => exam)].flatMap(([exam, [{ period }, second]]) => {
    const bad = (message: string): Fault[] => [fault('bad placement', { exams: [exam], period }, message)];
    if (!exams.has(exam)) return bad(`${exam} is in the timetable, but is not an exam of this season.`);
    if (second) return bad(`${exam} is in the timetable more than once.`);
    return periods.has(period) ? [] : bad(`${exam} is in ${period}, which is not a period of this season.`);
  });
}

export function badSeats(season: Season): Fault[] {
  const rooms = new Set(season.rooms.map(({ name }) => name));
  return [...byExam(season.seats)].flatMap(([exam, seats]) => {
    const placed = placedExamsByCode(season).get(exam);
    // The usual case: each of the seats has found a candidate of its own, in a room of the season.
    const sound = placed?.rooms.reduce(
      (sum, use) => sum + (rooms.has(use.room) ? use.sittings.length : 0),
      0,
    );
    if (sound === seats.length) return [];
    const candidates = new Set(candidatesByExam(season).get(exam));
    const seated = new Set<string>();
    const problemWith = ({ student, room }: Seat): string | null => {
      if (!candidates.has(student)) return 'but is not a candidate for it';
      if (!placed) return 'which has no period';
      if (seated.has(student)) return 'more than once';
      return rooms.has(room) ? null : `in ${room}, which is not a room of this season`;
    };
    return seats.flatMap((seat) => {
      const problem = problemWith(seat);
      seated.add(seat.student);
      if (problem === null) return [];
      const concerned = { exams: [exam], students: [seat.student], rooms: [seat.room] };
      return [fault('bad seat', concerned, `${seat.student} has a seat for ${exam}, ${problem}.`)];
    });
  });
}
