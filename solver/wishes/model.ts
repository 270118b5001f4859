// Tripathy's model: give each course's papers different periods, for the greatest summed worth.
import { FORBIDDEN } from '../problem.ts';

interface Course {
  papers: number;
  /** Of one paper in each period: a whole number from 0, or FORBIDDEN. */
  worths: number[];
}

/** In each period, the loads of the courses that are there add up to no more than `most`. */
export interface Row {
  courses: number[];
  loads: number[];
  most: number[];
}

export interface WishModel {
  courses: Course[];
  /** The most papers in each period; Infinity for no limit. */
  capacities: number[];
  /** The constraints that the multipliers take over: groups of students, and seats. */
  rows: Row[];
}

/** For each course, its periods. */
export type Choice = number[][];

/** The row of a group of students: at most one of its courses in a period. */
export function groupRow(courses: number[], periodCount: number): Row {
  return { courses, loads: courses.map(() => 1), most: new Array<number>(periodCount).fill(1) };
}

/** What a search has settled about a course and a period. The cell is `course * periodCount + period`. */
export const [OPEN, BANNED, FORCED] = [0, 1, 2];

export function firstFixings({ courses }: WishModel): Uint8Array {
  return Uint8Array.from(
    courses.flatMap(({ worths }) => worths.map((worth) => (worth === FORBIDDEN ? BANNED : OPEN))),
  );
}

export interface Membership {
  row: number;
  load: number;
}

export function rowsByCourse({ courses, rows }: WishModel): Membership[][] {
  const memberships = courses.map((): Membership[] => []);
  rows.forEach(({ courses: members, loads }, row) =>
    members.forEach((course, at) => memberships[course].push({ row, load: loads[at] })),
  );
  return memberships;
}

/** Loads may be fractions. */
export const TOLERANCE = 1e-9;
