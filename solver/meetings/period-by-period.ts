// Fills each period in turn with a matching that favours the meetings that are running out of time.
import { maxWeightMatching } from '../matching/max-weight.ts';
import {
  copiesOf,
  loadsOf,
  type MeetingProblem,
  pairsByPerson,
  periodsByDay,
  type Plan,
  roomFor,
  SIDES,
} from './problem.ts';

/** What has no slack at all outweighs this many that have plenty. */
const MOST_URGENT = 10_000;

const urgency = (meetings: number, chances: number): number =>
  Math.ceil(MOST_URGENT / (1 + Math.max(0, chances - meetings)) ** 2);

/** It may leave meetings out. The problem has no fixed meetings. */
export function planPeriodByPeriod(problem: MeetingProblem): Plan {
  const { periodDays, pairs } = problem;
  const days = periodsByDay(problem);
  const own = pairsByPerson(problem);
  const groups = [...new Set(pairs.map(({ group }) => group))];
  // Periods are struck from these as they pass, and meetings as they are held.
  const people = copiesOf(problem.people);
  const loads = loadsOf(people.length, pairs);
  const isFree = (pair: number, period: number): boolean =>
    SIDES.every((side) => people[pairs[pair][side]].free[period]);
  const chances = pairs.map((_, pair) => periodDays.filter((_, period) => isFree(pair, period)).length);
  const plan: Plan = pairs.map(() => []);

  periodDays.forEach((day, period) => {
    const urgencies = people.map((person, index) => urgency(loads[index], roomFor(days, person)));
    const owed = (pair: number): number => pairs[pair].count - plan[pair].length;
    const canMeet = (pair: number): boolean =>
      owed(pair) > 0 &&
      isFree(pair, period) &&
      SIDES.every((side) => people[pairs[pair][side]].mostOnDay[day] > 0);
    const offers = groups.map((group) => own[group].filter(canMeet));
    const starts = [0];
    for (const { length } of offers) starts.push(starts.at(-1)! + length);
    const partners = maxWeightMatching({
      rights: people.length,
      starts,
      targets: offers.flat().map((pair) => pairs[pair].examiner),
      weights: offers
        .flat()
        .map(
          (pair) =>
            urgencies[pairs[pair].group] +
            urgencies[pairs[pair].examiner] +
            urgency(owed(pair), chances[pair]),
        ),
    });

    offers.forEach((offered, left) => {
      const pair = offered.find((each) => pairs[each].examiner === partners[left]);
      if (pair === undefined) return;
      plan[pair].push(period);
      for (const side of SIDES) {
        loads[pairs[pair][side]]--;
        people[pairs[pair][side]].mostOnDay[day]--;
      }
    });
    for (const pair of pairs.keys()) if (isFree(pair, period)) chances[pair]--;
    for (const { free } of people) free[period] = false;
  });
  return plan;
}
