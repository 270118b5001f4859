// What the bounds keep of a problem: same-time exams as one vertex, and the days open to each.
// Seats and links are dropped, which can only lower the least cost.
import { conflictGraph, type Graph } from '../graph.ts';
import { type Cohort, FORBIDDEN, type Problem } from '../problem.ts';
import { togetherGroups } from '../together.ts';
import { type Calendar, calendarOf } from './calendar.ts';

export interface SpreadModel {
  /** The exams of each vertex. */
  groups: number[][];
  graph: Graph;
  /** In terms of vertices, and with the most exams first. */
  cohorts: Cohort[];
  calendar: Calendar;
  days: number[][];
}

export function spreadModelOf(problem: Problem): SpreadModel {
  const groups = togetherGroups(problem);
  const groupOf = new Int32Array(problem.examCount);
  groups.forEach((exams, group) => exams.forEach((exam) => (groupOf[exam] = group)));
  const cohorts = problem.cohorts
    .map(({ exams, size }) => ({ exams: [...new Set(exams.map((exam) => groupOf[exam]))], size }))
    .sort((a, b) => b.exams.length - a.exams.length);
  const calendar = calendarOf(problem.periodDays);
  const days = groups.map((exams) => [
    ...new Set(
      calendar.dayOfPeriod.filter((_, period) =>
        exams.every((exam) => problem.periodCosts[exam][period] !== FORBIDDEN),
      ),
    ),
  ]);
  return { groups, graph: conflictGraph(groups.length, cohorts), cohorts, calendar, days };
}
