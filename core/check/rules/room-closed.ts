// Counts each room and slot in which somebody is in a closed room, even a student finishing extra time.
import { listed } from '../../season/wording.ts';
import { examsOf, occupanciesByRoom, studentsOf } from '../occupancy.ts';
import type { Break, RuleCheck } from './rule-check.ts';

export const roomClosed: RuleCheck = (rule, season) =>
  rule.rooms
    .flatMap((room) => occupanciesByRoom(season).get(room) ?? [])
    .flatMap(({ room, slot, sittings }): Break[] => {
      const period = slot.periods.find(({ name }) => rule.periods.includes(name))?.name;
      if (period === undefined) return [];
      const describe: Break['describe'] = () => {
        const exams = examsOf(sittings);
        const finding = `${room} is used for ${listed(exams)} in ${period}`;
        return { exams, students: studentsOf(sittings), rooms: [room], period, finding };
      };
      return [{ describe }];
    });
