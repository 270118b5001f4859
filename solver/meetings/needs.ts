// How long a plan must be, known without a search.
import { loadsOf, type MeetingProblem, periodsByDay, roomFor } from './problem.ts';

export interface Need {
  count: number;
  /** The first person who needs so many; -1 when there are no meetings. */
  person: number;
}

export interface Needs {
  /** The largest load. With no other limits that many suffice (König). */
  periods: Need;
  /** The largest of each load over its daily limit, rounded up. No limit counts as more than the longest day. */
  days: Need;
}

export function needsOf(problem: MeetingProblem): Needs {
  const loads = loadsOf(problem.people.length, problem.pairs);
  const longestDay = periodsByDay(problem).reduce((most, { length }) => Math.max(most, length), 1);
  const largest = (counts: number[]): Need =>
    counts.reduce((need, count, person) => (count > need.count ? { count, person } : need), {
      count: 0,
      person: -1,
    });
  const days = problem.people.map(({ mostOnDay }, person) =>
    loads[person] === 0
      ? 0
      : Math.ceil(
          loads[person] / Math.min(longestDay, mostOnDay.length > 0 ? Math.max(...mostOnDay) : Infinity),
        ),
  );
  return { periods: largest(loads), days: largest(days) };
}

/** Whether the first periods, which are all that the problem has, give everybody room for their load. */
export function hasRoomForLoads(problem: MeetingProblem): boolean {
  const days = periodsByDay(problem);
  return loadsOf(problem.people.length, problem.pairs).every(
    (load, person) => load <= roomFor(days, problem.people[person]),
  );
}
