// Moves one student to a seat by hand, if the independent checker finds nothing against it.
import { countBreaks } from '../check/breaks.ts';
import { checkTimetable } from '../check/check-timetable.ts';
import type { Fault } from '../check/fault.ts';
import { codesOfPaper, rulesInForce } from '../rules/in-force.ts';
import { isMust } from '../rules/rule.ts';
import { ruleSentence } from '../rules/sentences.ts';
import { isAboutRooms } from '../rules/shapes.ts';
import type { Edit } from '../season/edit-schema.ts';
import { applyEdit } from '../season/edits.ts';
import type { Season, Seat } from '../season/model.ts';
import { listed } from '../season/wording.ts';
import type { Sitting } from '../timetable/placed-exams.ts';
import { seatChange } from './seat-change.ts';

/** With faults it is refused. Otherwise `report` says what the edit does. */
export type StudentMove = { faults: Fault[] } | { edit: Edit; report: string };

type Place = Pick<Seat, 'room' | 'number'>;

const seatFor = ({ student, exam }: Sitting, { room, number }: Place): Seat => ({
  student: student.id,
  exam: exam.code,
  room,
  number,
});
const placeOf = ({ room, seat }: Sitting): Place => ({ room: room!, number: seat! });

/** To a seat that is free, or in exchange with another student. */
export function moveStudent(season: Season, mover: Sitting, to: Place | Sitting): StudentMove {
  const { id } = mover.student;
  const seats =
    'student' in to ? [seatFor(mover, placeOf(to)), seatFor(to, placeOf(mover))] : [seatFor(mover, to)];
  const description = 'student' in to ? `Swap the seats of ${id} and ${to.student.id}` : `Move ${id}`;
  const pins = new Set(season.pins.flatMap(({ exam }) => codesOfPaper(season, exam)));
  const unpinned = [...new Set(seats.map(({ exam }) => exam))].filter((exam) => !pins.has(exam));
  const edit: Edit = {
    type: 'batch',
    description,
    edits: [
      { type: 'timetable', description, change: seatChange(season, seats) },
      { type: 'pin', exams: unpinned, isPinned: true },
    ],
  };

  const after = applyEdit(season, edit);
  const faults = newFaults(season, after, seats);
  if (faults.length > 0) return { faults };
  const broken = rulesInForce(season).filter(
    (rule) =>
      !isMust(rule) && isAboutRooms(rule.kind) && countBreaks(after, rule) > countBreaks(season, rule),
  );
  const sentences = [
    `Moved ${listed(seats.map(({ student, room, number }) => `${student} to seat ${number} of ${room}`))}.`,
    unpinned.length > 0 && `Pinned ${listed(unpinned)}, so that a new search does not undo this.`,
    ...broken.map((rule) => `It breaks a preference: ${ruleSentence(rule)}`),
  ];
  return { edit, report: sentences.filter(Boolean).join(' ') };
}

/** A fault that was there already, or that has only shrunk, is no reason to refuse. */
function newFaults(before: Season, after: Season, moved: readonly Seat[]): Fault[] {
  const faults = checkTimetable(after).filter(
    // Wrong numbers are not reported while a room is overfull, so relieving one can bring others' to light.
    ({ kind, students }) => kind !== 'seat number' || moved.some(({ student }) => students.includes(student)),
  );
  const known = faults.length > 0 ? checkTimetable(before) : [];
  return faults.filter((fault) => !known.some((earlier) => covers(earlier, fault)));
}

function covers(earlier: Fault, fault: Fault): boolean {
  const isWithin = (list: 'exams' | 'students' | 'rooms'): boolean => {
    const names = new Set(earlier[list]);
    return fault[list].every((name) => names.has(name));
  };
  return (
    earlier.kind === fault.kind &&
    earlier.rule === fault.rule &&
    (['exams', 'students', 'rooms'] as const).every(isWithin)
  );
}
