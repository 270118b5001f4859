// What the kill test does to an invented season, drawn from a seed.
import type { Edit } from '../core/season/edit-schema.ts';
import { applyEdit } from '../core/season/edits.ts';
import type { Season } from '../core/season/model.ts';
import { NO_TABLES, smallSeason } from '../core/season/small-season.fixture.ts';
import type { Random } from '../solver/random.ts';

const STUDENTS = 1500;
const COURSES = 10;
const EXAMS_A_COURSE = 4;

export function firstSeason(random: Random): Season {
  const periods = [11, 12, 13, 14, 15, 18, 19, 20].map((day) => ({
    name: `Day ${day}`,
    date: `2027-01-${day}`,
    start: '09:00',
    minutes: 180,
  }));
  return applyEdit(smallSeason({ sits: {}, periods, rooms: { Hall: 900, Gym: 900 } }), anImport(random));
}

/** It replaces most rows of several tables, and spoils any timetable. */
export function anImport(random: Random): Edit {
  const first = random.below(STUDENTS);
  const students = Array.from({ length: STUDENTS }, (_, index) => ({
    id: `S${first + index}`,
    name: `Invented student ${random.below(1e9)}`,
  }));
  const enrolments = students.flatMap(({ id }) => {
    const course = random.below(COURSES);
    return Array.from({ length: EXAMS_A_COURSE }, (_, paper) => ({
      student: id,
      exam: `C${course}P${paper}`,
    }));
  });
  const exams = [...new Set(enrolments.map(({ exam }) => exam))].map((code) => ({ code }));
  return { type: 'import', mode: 'replace', tables: { ...NO_TABLES, students, exams, enrolments } };
}

export function anEdit(season: Season, random: Random): Edit {
  const student = season.students[random.below(season.students.length)];
  const room = season.rooms[random.below(season.rooms.length)];
  const mark = random.below(1e9);
  const edits: Edit[] = [
    { type: 'settings', settings: { title: `Title ${mark}` } },
    { type: 'student', row: { ...student, id: `R${mark}` }, replaces: student.id },
    { type: 'room', row: { ...room, name: `Room ${mark}` }, replaces: room.name },
    { type: 'remove', table: 'students', names: season.students.slice(0, 50).map(({ id }) => id) },
  ];
  return edits[random.below(edits.length)];
}
