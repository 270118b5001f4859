// What a search must leave as it is: pinned exams, and all that are outside a selection.
import { checkTimetable } from '../check/check-timetable.ts';
import type { Fault } from '../check/fault.ts';
import { InputError } from '../errors.ts';
import { codesOfPaper } from '../rules/in-force.ts';
import type { Season, Timetable } from '../season/model.ts';
import { listed } from '../season/wording.ts';

/**
 * An exam keeps its rooms and seats too, unless something is wrong with them: then it keeps only its
 * time. Throws if the times that must stay break a hard rule, since no search could then succeed.
 */
export function heldPart(season: Season, only?: readonly string[]): Timetable {
  const withCrossListed = (codes: readonly string[]): Set<string> =>
    new Set(codes.flatMap((code) => codesOfPaper(season, code)));
  const pinned = withCrossListed(season.pins.map(({ exam }) => exam));
  const chosen = only && withCrossListed(only);
  const stays = ({ exam }: { exam: string }): boolean => pinned.has(exam) || (!!chosen && !chosen.has(exam));
  const held = { placements: season.placements.filter(stays), seats: season.seats.filter(stays) };
  if (held.placements.length === 0) return held;

  const faultsOf = (part: Timetable): Fault[] =>
    checkTimetable({ ...season, ...part }).filter(({ kind }) => kind !== 'no seat');
  const faults = faultsOf(held);
  const ofTime = faults.find((fault) => !isAboutRooms(fault));
  if (ofTime) {
    const remedy = ofTime.exams.every((code) => pinned.has(code)) ? 'Unpin' : 'Unpin or select';
    throw new InputError(
      `The exams that must stay where they are break a rule. ${ofTime.message} ${remedy} ${listed(ofTime.exams, 'or')}, and schedule again.`,
    );
  }
  // Where a pinned exam shares a fault with one that is merely not selected, the second gives way.
  const yielding = faults.flatMap(({ exams }) => exams).filter((code) => !pinned.has(code));
  const kept = withoutSeatsOf(held, withCrossListed(yielding));
  const remaining = yielding.length > 0 ? faultsOf(kept) : faults;
  return withoutSeatsOf(kept, withCrossListed(remaining.flatMap(({ exams }) => exams)));
}

function withoutSeatsOf({ placements, seats }: Timetable, exams: ReadonlySet<string>): Timetable {
  return { placements, seats: seats.filter(({ exam }) => !exams.has(exam)) };
}

const isAboutRooms = ({ rooms }: Fault): boolean => rooms.length > 0;

/** The search may leave an exam out rather than fail, which must never happen to one that was held. */
export function requireHeld(held: Timetable, found: Timetable): void {
  const placed = new Set(found.placements.map(({ exam }) => exam));
  const lost = held.placements.flatMap(({ exam }) => (placed.has(exam) ? [] : exam));
  if (lost.length === 0) return;
  throw new InputError(
    `No timetable was found that keeps ${listed(lost)} in place: there are too few seats then, or a rule stands in the way. Nothing was changed. Unpin or select ${lost.length === 1 ? 'it' : 'them'}, and schedule again.`,
  );
}
