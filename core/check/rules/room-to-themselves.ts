// No other exam is in a room with these, counting extra time that runs into a later period. The listed
// exams may share with each other, and a room is not claimed by students who are there for its kind.
import { listed } from '../../season/wording.ts';
import { ruleFault } from '../fault.ts';
import { examsOf, occupanciesByRoom } from '../occupancy.ts';
import type { RuleCheck } from './rule-check.ts';

export const roomToThemselves: RuleCheck = (rule, exams, season) => {
  const listedExams = new Set(rule.exams);
  const usedRooms = new Set(exams.flatMap(({ rooms }) => rooms.map(({ room }) => room)));
  return [...usedRooms]
    .flatMap((room) => occupanciesByRoom(season).get(room) ?? [])
    .flatMap(({ room, period, sittings }) => {
      const owners = examsOf(
        sittings.filter(({ exam, student }) => listedExams.has(exam.code) && student.roomKind === ''),
      );
      if (owners.length === 0) return [];
      const others = examsOf(sittings).filter((code) => !listedExams.has(code));
      if (others.length === 0) return [];
      const concerned = { exams: [...owners, ...others], rooms: [room], period: period.name };
      return [
        ruleFault(
          rule,
          concerned,
          `${listed(owners)} would share ${room} with ${listed(others)} in ${period.name}`,
        ),
      ];
    });
};
