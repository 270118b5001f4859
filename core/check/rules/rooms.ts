// Counts each paper and room that the rule does not want it to use; for "in one room", each paper in several.
// A student who needs a kind of room, or a room alone, has it regardless, and is not counted.
import { groupBy } from '../../collections.ts';
import type { Rule } from '../../rules/rule.ts';
import { listed } from '../../season/wording.ts';
import type { Sitting } from '../../timetable/placed-exams.ts';
import { isOrdinary, studentsOf } from '../occupancy.ts';
import { papersUnder, type PlacedPaper } from '../papers.ts';
import type { Break, RuleCheck } from './rule-check.ts';

function ordinaryRooms({ exams }: PlacedPaper): Map<string, { sittings: Sitting[] }[]> {
  const uses = exams.flatMap(({ rooms }) => rooms).filter(({ sittings }) => sittings.some(isOrdinary));
  return groupBy(uses, ({ room }) => room);
}

function eachRoom(isWrong: (room: string, rule: Rule) => boolean): RuleCheck {
  return (rule, season) =>
    papersUnder(season, rule).flatMap((paper) =>
      [...ordinaryRooms(paper)]
        .filter(([room]) => isWrong(room, rule))
        .map(([room, uses]): Break => ({
          describe: () => ({
            exams: paper.codes,
            students: studentsOf(uses.flatMap(({ sittings }) => sittings.filter(isOrdinary))),
            rooms: [room],
            period: paper.period.name,
            finding: `${paper.name} uses ${room}`,
          }),
        })),
    );
}

export const onlyInRooms = eachRoom((room, { rooms }) => !rooms.includes(room));
export const notInRooms = eachRoom((room, { rooms }) => rooms.includes(room));

export const inOneRoom: RuleCheck = (rule, season) =>
  papersUnder(season, rule).flatMap((paper): Break[] => {
    const rooms = [...ordinaryRooms(paper).keys()];
    if (rooms.length < 2) return [];
    const finding = `${paper.name} is split over ${listed(rooms)}`;
    return [{ describe: () => ({ exams: paper.codes, rooms, period: paper.period.name, finding }) }];
  });
