// The invented university, grown by steps of about one Nottingham: 800 exams, 8,000 students and 16 rooms.
import { STUDENTS_A_CAMPUS } from '../core/sample/campus.ts';
import { sampleSeason } from '../core/sample/sample-season.ts';
import type { Season } from '../core/season/model.ts';

const STEP = { exams: 800, students: 2 * STUDENTS_A_CAMPUS, rooms: 16 };

export function largeSeason(steps: number): Season {
  const season = sampleSeason({ exams: steps * STEP.exams, students: steps * STEP.students });
  // Of each two campuses, the second keeps only its first few rooms, which are its largest.
  const roomsAStep = season.rooms.length / steps;
  const rooms = season.rooms.filter((_, index) => index % roomsAStep < STEP.rooms);
  const kept = new Set(rooms.map(({ name }) => name));
  const rules = season.rules.map((rule) => ({ ...rule, rooms: rule.rooms.filter((name) => kept.has(name)) }));
  return { ...season, rooms, rules };
}
