// For tests and benchmarks: courses of several papers, groups that take some of them, and contested wishes.
import { FORBIDDEN, plainProblem, type Problem } from '../problem.ts';
import { Random } from '../random.ts';

export interface WishSizes {
  courses: number;
  groups: number;
  periods: number;
  /** The least and the most. */
  papers: [number, number];
  coursesAGroup: [number, number];
  papersAPeriod: number;
}

export interface WishCase {
  /** The exams of each course. */
  courses: number[][];
  /** The courses of each group. */
  groups: number[][];
  problem: Problem;
  /** For each exam and period. */
  worths: number[][];
}

/** A rating is from 0 to 9: half of it how much everybody likes the period, and half the course's own taste. */
export function randomWishes(seed: number, sizes: WishSizes): WishCase {
  const random = new Random(seed);
  const between = ([least, most]: [number, number]): number => least + random.below(most - least + 1);
  let examCount = 0;
  const courses = Array.from({ length: sizes.courses }, () =>
    Array.from({ length: between(sizes.papers) }, () => examCount++),
  );
  const groups = Array.from({ length: sizes.groups }, () => {
    const unchosen = [...courses.keys()];
    return Array.from(
      { length: between(sizes.coursesAGroup) },
      () => unchosen.splice(random.below(unchosen.length), 1)[0],
    );
  });
  const popularity = Array.from({ length: sizes.periods }, () => random.below(5));
  const worths = courses.flatMap((exams) => {
    const ratings = popularity.map((liking) => liking + random.below(6));
    return exams.map(() => ratings);
  });
  const students = [...courses, ...groups.map((own) => own.flatMap((course) => courses[course]))];
  const problem = {
    ...plainProblem(examCount, sizes.periods, students),
    caps: [{ loads: worths.map(() => 1), most: popularity.map(() => sizes.papersAPeriod), cost: FORBIDDEN }],
  };
  return { courses, groups, problem, worths };
}
