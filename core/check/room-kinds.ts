// A student with a room kind sits in a room of that kind. Nobody else uses a room that has a kind,
// unless an "only in rooms" rule names it for their exam and they sit with the rest.
import { groupBy, indexBy } from '../collections.ts';
import { papersInRule, rulesInForce, rulesOfKind } from '../rules/in-force.ts';
import { isMust } from '../rules/rule.ts';
import { sitsWithTheRest } from '../season/arrangements.ts';
import type { Season } from '../season/model.ts';
import { listed } from '../season/wording.ts';
import { placedExams } from '../timetable/placed-exams.ts';
import { type Fault, fault } from './fault.ts';
import { studentsOf } from './occupancy.ts';

export function wrongRoomKinds(season: Season): Fault[] {
  const rooms = indexBy(season.rooms, ({ name }) => name);
  const naming = rulesOfKind(rulesInForce(season), 'only in rooms').map((rule) => ({
    rule,
    codes: new Set(papersInRule(season, rule).flat()),
  }));
  // A must reports for itself the rooms that it does not name.
  const isLeftToRules = (code: string, room: string): boolean =>
    naming.some(({ rule, codes }) => codes.has(code) && (isMust(rule) || rule.rooms.includes(room)));

  return placedExams(season).flatMap(({ exam, period, rooms: used }) =>
    used.flatMap(({ room, sittings }) => {
      const kind = rooms.get(room)?.kind;
      if (kind === undefined || sittings.every(({ student }) => student.roomKind === kind)) return [];
      const isNamed = isLeftToRules(exam.code, room);
      const wrong = sittings.filter(
        ({ student }) => student.roomKind !== kind && !(isNamed && sitsWithTheRest(student)),
      );
      return [...groupBy(wrong, ({ student }) => student.roomKind)].map(([needed, misplaced]) => {
        const students = studentsOf(misplaced);
        const reason =
          needed === '' ? `which is kept as "${kind}"` : `and not in a room of the kind "${needed}"`;
        const concerned = { exams: [exam.code], students, rooms: [room], period: period.name };
        return fault(
          'wrong room kind',
          concerned,
          `${listed(students)} would sit ${exam.code} in ${room}, ${reason}.`,
        );
      });
    }),
  );
}
