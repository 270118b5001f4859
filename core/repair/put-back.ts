// Students who made way for an exam are left in their new room if that exam then goes elsewhere. This returns them.
import { checkTimetable } from '../check/check-timetable.ts';
import { indexBy } from '../collections.ts';
import { byExam } from '../season/by-exam.ts';
import type { Season, Seat, Timetable } from '../season/model.ts';
import { afterChange, changeBetween } from '../season/timetable-change.ts';

/** An exam that kept its time gets its old seats back, wherever the checker passes that. `repaired` must be valid. */
export function withSeatsPutBack(season: Season, repaired: Timetable): Timetable {
  const change = changeBetween(season, repaired);
  const [was, is] = [season, repaired].map(({ placements }) => indexBy(placements, ({ exam }) => exam));
  const deskOf = ({ exam, room, number }: Seat): string =>
    JSON.stringify([is.get(exam)?.period, room, number]);
  const illSeated = new Set(
    checkTimetable(season).flatMap(({ rooms, exams }) => (rooms.length > 0 ? exams : [])),
  );

  let timetable = afterChange(season, change);
  const putBack = (exam: string): boolean => {
    const seats = byExam(timetable.seats).get(exam) ?? [];
    const old = indexBy(byExam(season.seats).get(exam) ?? [], ({ student }) => student);
    const wanted = seats.map((seat) => old.get(seat.student) ?? seat);
    if (wanted.every((seat, at) => deskOf(seat) === deskOf(seats[at]))) return false;
    // Only a changed exam can have taken a desk, and looking at those is far quicker than the checker.
    const others = change.exams.flatMap((other) =>
      other === exam ? [] : (byExam(timetable.seats).get(other) ?? []),
    );
    const taken = new Set(others.map(deskOf));
    if (wanted.some((seat) => taken.has(deskOf(seat)))) return false;
    const trial = afterChange(timetable, { exams: [exam], placements: [is.get(exam)!], seats: wanted });
    if (checkTimetable({ ...season, ...trial }).length > 0) return false;
    timetable = trial;
    return true;
  };

  const stayed = change.exams.filter(
    (exam) => was.get(exam)?.period === is.get(exam)?.period && !illSeated.has(exam),
  );
  // Each return frees desks, which may be another exam's old ones.
  while (stayed.filter(putBack).length > 0);
  return timetable;
}
