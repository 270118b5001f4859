// Every valid timetable of a tiny season. Only the independent checker says what is valid.
import { checkTimetable } from '../check/check-timetable.ts';
import { codesOfPaper } from '../rules/in-force.ts';
import type { Placement, Season } from '../season/model.ts';
import { candidatesByExam, examsWithoutRooms } from '../timetable/candidates.ts';

/** One seating for each valid way to give these exams periods. A pinned exam keeps its own. */
export function* timetablesOf(
  season: Season,
  exams: readonly string[],
  placements: readonly Placement[] = [],
): Generator<Season> {
  if (exams.length === 0) {
    const timed = { ...season, placements };
    const seated = season.rooms.length > 0 ? seatEveryone(timed) : timed;
    if (seated) yield seated;
    return;
  }
  const codes = codesOfPaper(season, exams[0]).filter((code) => candidatesByExam(season).has(code));
  const others = exams.filter((code) => !codes.includes(code));
  const pinned = season.placements.find(({ exam }) => codes.includes(exam))?.period;
  for (const period of pinned ? [pinned] : season.periods.map(({ name }) => name)) {
    const next = [...placements, ...codes.map((exam) => ({ exam, period }))];
    if (checkTimetable({ ...season, placements: next, rooms: [] }).length === 0)
      yield* timetablesOf(season, others, next);
  }
}

function seatEveryone(season: Season): Season | undefined {
  const sittings = season.placements
    .filter(({ exam }) => !examsWithoutRooms(season).has(exam))
    .flatMap(({ exam }) =>
      candidatesByExam(season)
        .get(exam)!
        .map((student) => ({ student, exam })),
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
