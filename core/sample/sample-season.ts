// An invented university: the season behind "Try the sample" and, made larger, behind benchmarks.
import { InputError } from '../errors.ts';
import { emptySeason, type Enrolment, makeStudent, type Season, type Student } from '../season/model.ts';
import {
  COMPUTER,
  INDIVIDUAL,
  inventPeriods,
  inventRooms,
  inventRules,
  QUIET,
  STUDENTS_A_CAMPUS,
} from './campus.ts';
import { chooseStudies, EXAMS_A_DEPARTMENT, inventDepartment } from './curriculum.ts';
import { Draws } from './draws.ts';
import { inventName } from './names.ts';
import { inventInvigilators } from './staff.ts';
import { inventWishes } from './wishes.ts';

export interface SampleOptions {
  seed?: number;
  /** Rounded up to whole departments of 30 exams. */
  exams?: number;
  /** Each sits four to six exams. Rooms and invigilators are added in step. */
  students?: number;
}

/** Each year of study is a little smaller than the one before. */
const YEAR_SHARES = [0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 2, 2, 2, 2];

function accessArrangements(draws: Draws): Pick<Student, 'extraTimePercent' | 'roomKind'> {
  if (!draws.chance(0.03)) return { extraTimePercent: 0, roomKind: '' };
  return {
    extraTimePercent: draws.chance(0.1) ? 50 : 25,
    roomKind: draws.one(['', '', '', QUIET, COMPUTER]),
  };
}

/** Some students with extra time also rest, and the first few sit alone: one for each room that is kept for it. */
function withRestAndRoomsAlone(students: readonly Student[], roomsAlone: number, draws: Draws): Student[] {
  const alone = new Set(students.filter(({ extraTimePercent }) => extraTimePercent > 0).slice(0, roomsAlone));
  return students.map((student) => ({
    ...student,
    ...(student.extraTimePercent === 25 && draws.chance(0.15) && { restMinutes: draws.one([5, 10]) }),
    ...(alone.has(student) && { isAlone: true, roomKind: INDIVIDUAL }),
  }));
}

/** The same options always give the same season. It has no timetable yet. */
export function sampleSeason({
  seed = 1,
  exams = 300,
  students: headcount = 4000,
}: SampleOptions = {}): Season {
  if (![exams, headcount].every((count) => Number.isInteger(count) && count > 0)) {
    throw new InputError(
      `A sample needs whole, positive numbers of exams and students, not ${exams} and ${headcount}.`,
    );
  }
  const draws = new Draws(seed);
  const departments = Array.from({ length: Math.ceil(exams / EXAMS_A_DEPARTMENT) }, (_, index) =>
    inventDepartment(index, draws),
  );
  const departmentShares = departments.flatMap(({ subject }, index) =>
    Array<number>(subject.size).fill(index),
  );

  const students: Student[] = [];
  const enrolments: Enrolment[] = [];
  for (let number = 1; number <= headcount; number++) {
    const year = draws.one(YEAR_SHARES);
    const studies = chooseStudies(departments, draws.one(departmentShares), year, draws);
    // The ID opens with the year of entry.
    const id = `${26 - year}${String(number).padStart(6, '0')}`;
    students.push(
      makeStudent({
        id,
        name: inventName(draws),
        programme: studies.programme,
        ...accessArrangements(draws),
      }),
    );
    for (const { code } of studies.exams) enrolments.push({ student: id, exam: code });
  }

  const campuses = Math.ceil(headcount / STUDENTS_A_CAMPUS);
  const rooms = inventRooms(campuses);
  const periods = inventPeriods();
  const allExams = departments.flatMap(({ years }) =>
    years.flatMap((year) => [...year.compulsory, ...year.options, ...year.alternatives]),
  );
  const departmentNames = allExams.map(({ department }) => department);
  return {
    ...emptySeason({
      uid: `sample-${seed}`,
      title: 'Summer 2027 (invented sample)',
      institution: 'University of Wrenfield',
      timeZone: 'Europe/London',
    }),
    students: withRestAndRoomsAlone(students, rooms.filter(({ kind }) => kind === INDIVIDUAL).length, draws),
    exams: allExams,
    enrolments,
    rooms,
    periods,
    rules: inventRules(departments, rooms, periods, students),
    wishes: inventWishes(departmentNames, periods),
    invigilators: inventInvigilators(campuses, departmentNames, periods, draws),
  };
}
