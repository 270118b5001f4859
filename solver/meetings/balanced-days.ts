// De Werra's balanced split: each day in turn takes its share, rounded up or down, of what every group,
// examiner and pair has left. The exact shares are a flow within those bounds, so a whole-numbered one exists.
import { type BoundedArc, circulation } from '../flow/circulation.ts';
import { colourEdges } from './edge-colouring.ts';
import { loadsOf, type MeetingProblem, periodsByDay, type Plan } from './problem.ts';

/** For each day, how often each pair meets. With equal weights, all daily loads are within one of each other. */
function splitOverDays({ people, pairs }: MeetingProblem, weights: readonly number[]): number[][] {
  const hub = people.length;
  const isGroup = new Set(pairs.map(({ group }) => group));
  const left = pairs.map((pair) => ({ ...pair }));
  let weightLeft = weights.reduce((sum, weight) => sum + weight, 0);

  return weights.map((weight) => {
    const share = (from: number, to: number, count: number): BoundedArc => ({
      from,
      to,
      least: Math.floor((count * weight) / weightLeft),
      most: Math.ceil((count * weight) / weightLeft),
    });
    const flows = circulation(hub + 1, [
      ...left.map(({ group, examiner, count }) => share(group, examiner, count)),
      ...loadsOf(hub, left).map((load, person) =>
        isGroup.has(person) ? share(hub, person, load) : share(person, hub, load),
      ),
    ])!;
    left.forEach((pair, index) => (pair.count -= flows[index]));
    weightLeft -= weight;
    return flows.slice(0, pairs.length);
  });
}

/** Nobody's share of a day may exceed its periods. */
export function planByDays(problem: MeetingProblem, weights: readonly number[]): Plan {
  const { people, pairs } = problem;
  const days = periodsByDay(problem);
  const plan: Plan = pairs.map(() => []);
  splitOverDays(problem, weights).forEach((counts, day) => {
    const today = pairs.map((pair, index) => ({ ...pair, count: counts[index] }));
    colourEdges(people.length, today).forEach((colours, pair) =>
      plan[pair].push(...colours.map((colour) => days[day][colour])),
    );
  });
  return plan;
}
