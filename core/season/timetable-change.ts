// A timetable as its difference from another, an exam at a time.
import { indexBy } from '../collections.ts';
import { byExam } from './by-exam.ts';
import type { TimetableChange } from './edit-schema.ts';
import type { Seat, Timetable } from './model.ts';

/** The other exams keep their rows, and so whatever was worked out from them. */
export function afterChange(before: Timetable, { exams, placements, seats }: TimetableChange): Timetable {
  const changed = new Set(exams);
  const stays = ({ exam }: { exam: string }): boolean => !changed.has(exam);
  return {
    placements: [...before.placements.filter(stays), ...placements],
    seats: [...before.seats.filter(stays), ...seats],
  };
}

/** Names only the exams whose period or seats differ. */
export function changeBetween(before: Timetable, after: Timetable): TimetableChange {
  const [was, is] = [before, after].map(({ placements, seats }) => ({
    placements: indexBy(placements, ({ exam }) => exam),
    seats: byExam(seats),
  }));
  const named = new Set(
    [was, is].flatMap(({ placements, seats }) => [...placements.keys(), ...seats.keys()]),
  );
  const exams = [...named].filter(
    (exam) =>
      was.placements.get(exam)?.period !== is.placements.get(exam)?.period ||
      !areSameSeats(was.seats.get(exam), is.seats.get(exam)),
  );
  return {
    exams,
    placements: exams.flatMap((exam) => is.placements.get(exam) ?? []),
    seats: exams.flatMap((exam) => is.seats.get(exam) ?? []),
  };
}

/** Of one exam, in any order. */
function areSameSeats(before: readonly Seat[] = [], after: readonly Seat[] = []): boolean {
  const seatOf = indexBy(before, ({ student }) => student);
  return (
    before.length === after.length &&
    after.every(({ student, room, number }) => {
      const seat = seatOf.get(student);
      return seat?.room === room && seat.number === number;
    })
  );
}
