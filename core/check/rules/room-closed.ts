// Nobody is in the rooms in the listed periods, not even a student finishing extra time.
import { listed } from '../../season/wording.ts';
import { ruleFault } from '../fault.ts';
import { examsOf, occupanciesByRoom, studentsOf } from '../occupancy.ts';
import type { RuleCheck } from './rule-check.ts';

export const roomClosed: RuleCheck = (rule, _exams, season) =>
  rule.rooms
    .flatMap((room) => occupanciesByRoom(season).get(room) ?? [])
    .filter(({ period }) => rule.periods.includes(period.name))
    .map(({ room, period, sittings }) => {
      const exams = examsOf(sittings);
      const concerned = { exams, students: studentsOf(sittings), rooms: [room], period: period.name };
      return ruleFault(rule, concerned, `${room} is used for ${listed(exams)} in ${period.name}`);
    });
