// The exams use only the listed rooms. A student with a room kind sits in that kind of room regardless.
import { ruleFault } from '../fault.ts';
import { studentsOf } from '../occupancy.ts';
import type { RuleCheck } from './rule-check.ts';

export const onlyInRooms: RuleCheck = (rule, exams) =>
  exams.flatMap(({ exam, period, rooms }) =>
    rooms.flatMap(({ room, sittings }) => {
      if (rule.rooms.includes(room)) return [];
      const students = studentsOf(sittings.filter(({ student }) => student.roomKind === ''));
      if (students.length === 0) return [];
      const concerned = { exams: [exam.code], students, rooms: [room], period: period.name };
      return [ruleFault(rule, concerned, `${exam.code} uses ${room}`)];
    }),
  );
