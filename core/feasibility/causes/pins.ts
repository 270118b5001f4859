// Pinned exams whose times already break a must. No search can mend that, and the checker is the proof.
import { checkTimetable } from '../../check/check-timetable.ts';
import { groupBy } from '../../collections.ts';
import { codesOfPaper } from '../../rules/in-force.ts';
import type { Season } from '../../season/model.ts';
import type { Cause } from '../cause.ts';

/** Only the pinned exams' part of the timetable. */
export function withPinnedOnly(season: Season): Season {
  const pinned = new Set(season.pins.flatMap(({ exam }) => codesOfPaper(season, exam)));
  const isPinned = ({ exam }: { exam: string }): boolean => pinned.has(exam);
  return { ...season, placements: season.placements.filter(isPinned), seats: season.seats.filter(isPinned) };
}

export function pinCauses(season: Season): Cause[] {
  if (season.pins.length === 0) return [];
  const { placements } = withPinnedOnly(season);
  const faults = checkTimetable({ ...season, placements, seats: [], rooms: [] });
  return [...groupBy(faults, ({ kind, rule, exams }) => JSON.stringify([kind, rule, exams])).values()].map(
    (alike): Cause => {
      const [{ kind, exams, message, rule }] = alike;
      const students = alike.flatMap((fault) => fault.students);
      const held = placements.filter(({ exam }) => exams.includes(exam));
      return {
        kind: 'pins at fault',
        fault: message,
        pairs: kind === 'clash' ? [{ exams: [exams[0], exams[1]], students }] : [],
        exams,
        students,
        periods: [...new Set(held.map(({ period }) => period))],
        rooms: [],
        rules: rule === null ? [] : [rule],
        held: held.map((placement) => ({ ...placement, isPinned: true })),
      };
    },
  );
}
