// Where the season has rooms, every candidate of a placed exam that needs one has a seat. No room holds more
// students than it has seats, and each seat number is one of the room's and is held by one student at a time.
import { groupBy, indexBy, sum } from '../collections.ts';
import type { Season } from '../season/model.ts';
import { counted, listed } from '../season/wording.ts';
import { examsWithoutRooms } from '../timetable/candidates.ts';
import { placedExams, type Sitting } from '../timetable/placed-exams.ts';
import { type Fault, fault, type FaultKind } from './fault.ts';
import { examsOf, occupancies, studentsOf } from './occupancy.ts';

export function missingSeats(season: Season): Fault[] {
  if (season.rooms.length === 0) return [];
  return placedExams(season).flatMap(({ exam, period, sittings, rooms }) => {
    if (sum(rooms.map((use) => use.sittings.length)) === sittings.length) return [];
    const students = studentsOf(sittings.filter(({ room }) => room === null));
    if (examsWithoutRooms(season).has(exam.code)) return [];
    const message = `${exam.code} has no seat for ${listed(students)}.`;
    return [fault('no seat', { exams: [exam.code], students, period: period.name }, message)];
  });
}

export function overusedSeats(season: Season): Fault[] {
  const rooms = indexBy(season.rooms, ({ name }) => name);
  return occupancies(season).flatMap(({ room, period, sittings }) => {
    // A room that is not in the season is reported with its seats.
    const seats = rooms.get(room)?.seats ?? Infinity;
    const about = (kind: FaultKind, who: Sitting[], message: string): Fault =>
      fault(
        kind,
        { exams: examsOf(who), students: studentsOf(who), rooms: [room], period: period.name },
        message,
      );

    if (sittings.length > seats) {
      const message = `${room} has ${counted(seats, 'seat')}, but holds ${counted(sittings.length, 'student')} in ${period.name}.`;
      return [about('over capacity', sittings, message)];
    }
    const isOwn = (seat: number): boolean => seat >= 1 && seat <= seats;
    const numbers = sittings.map(({ seat }) => seat!);
    if (numbers.every(isOwn) && new Set(numbers).size === numbers.length) return [];
    return [...groupBy(sittings, ({ seat }) => seat!)].flatMap(([seat, holders]) => {
      if (holders.length === 1 && isOwn(seat)) return [];
      const given = `Seat ${seat} of ${room} is given to ${listed(studentsOf(holders))} in ${period.name}`;
      const message =
        holders.length > 1 ? `${given}.` : `${given}, but the room has ${counted(seats, 'seat')}.`;
      return [about('seat number', holders, message)];
    });
  });
}
