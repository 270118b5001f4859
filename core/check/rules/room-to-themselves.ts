// Counts each room and slot in which another exam is with these, even through extra time that runs on.
// The rule's exams may share with each other, and a room is not claimed by students who are there for their arrangements.
import { sitsWithTheRest } from '../../season/arrangements.ts';
import { listed } from '../../season/wording.ts';
import { examsOf, occupanciesByRoom } from '../occupancy.ts';
import { codesOf, papersUnder } from '../papers.ts';
import type { Break, RuleCheck } from './rule-check.ts';

export const roomToThemselves: RuleCheck = (rule, season) => {
  const papers = papersUnder(season, rule);
  const own = new Set(codesOf(papers));
  const used = papers.flatMap(({ exams }) => exams).flatMap(({ rooms }) => rooms.map(({ room }) => room));
  return [...new Set(used)]
    .flatMap((room) => occupanciesByRoom(season).get(room) ?? [])
    .flatMap(({ room, period, sittings }): Break[] => {
      const owners = examsOf(
        sittings.filter(({ exam, student }) => sitsWithTheRest(student) && own.has(exam.code)),
      );
      if (owners.length === 0) return [];
      const others = examsOf(sittings).filter((code) => !own.has(code));
      if (others.length === 0) return [];
      const finding = `${listed(owners)} would share ${room} with ${listed(others)} in ${period.name}`;
      const exams = [...owners, ...others];
      return [{ describe: () => ({ exams, rooms: [room], period: period.name, finding }) }];
    });
};
