import { indexBy } from '../collections.ts';
import type { TimetableChange } from '../season/edit-schema.ts';
import type { Season, Seat } from '../season/model.ts';

export function seatKey({ student, exam }: Pick<Seat, 'student' | 'exam'>): string {
  return `${exam}\0${student}`;
}

/** Gives some seated students other seats, and leaves all else as it is. */
export function seatChange(season: Season, seats: readonly Seat[]): TimetableChange {
  const given = indexBy(seats, seatKey);
  const exams = new Set(seats.map(({ exam }) => exam));
  const isConcerned = ({ exam }: { exam: string }): boolean => exams.has(exam);
  return {
    exams: [...exams],
    placements: season.placements.filter(isConcerned),
    seats: season.seats.filter(isConcerned).map((seat) => given.get(seatKey(seat)) ?? seat),
  };
}
