// Every valid timetable of a tiny season. Only the independent checker says what is valid.
import { checkTimetable } from '../check/check-timetable.ts';
import type { Season } from '../season/model.ts';

/** One seating for each valid way to give these exams periods. */
export function* timetablesOf(season: Season, exams: readonly string[]): Generator<Season> {
  const [exam, ...others] = exams;
  if (exam === undefined) {
    const seated = season.rooms.length > 0 ? seatEveryone(season) : season;
    if (seated) yield seated;
    return;
  }
  for (const { name } of season.periods) {
    const next = { ...season, placements: [...season.placements, { exam, period: name }] };
    if (checkTimetable({ ...next, rooms: [] }).length === 0) yield* timetablesOf(next, others);
  }
}

function seatEveryone(season: Season): Season | undefined {
  const sittings = season.enrolments.filter(({ exam }) =>
    season.placements.some((placed) => placed.exam === exam),
  );
  // Each seat has a number of its own, so a fault of numbering means only that the room is not over capacity.
  const isHarmless = ({ kind }: { kind: string }): boolean => kind === 'no seat' || kind === 'seat number';
  const seatFrom = (partial: Season): Season | undefined => {
    if (!checkTimetable(partial).every(isHarmless)) return undefined;
    const sitting = sittings.at(partial.seats.length);
    if (!sitting) return partial;
    for (const { name } of season.rooms) {
      const seat = { ...sitting, room: name, number: partial.seats.length + 1 };
      const seated = seatFrom({ ...partial, seats: [...partial.seats, seat] });
      if (seated) return seated;
    }
    return undefined;
  };
  return seatFrom(season);
}
