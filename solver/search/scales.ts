// The sizes of a problem's costs, from which temperatures follow without regard to what it is called.
import { FORBIDDEN } from '../problem.ts';
import type { Model } from './model.ts';

export interface Scales {
  /** How widely each vertex's cost would differ between periods, with everything else placed at random. */
  stakes: Float64Array;
  /** The root mean square of the stakes. */
  typical: number;
  /** The smallest cost that anything has. */
  smallest: number;
}

export function scalesOf(model: Model): Scales {
  const { problem, graph, periodCosts, links } = model;
  const pairCosts = problem.pairCosts.flat();
  const roomCosts = problem.rooms.map(({ cost }) => cost);
  const pairVariance = variance(pairCosts);
  const roomVariance = variance(roomCosts) + (problem.mixedLengthCost / 2) ** 2;

  const ruleVariances = variancesOfRules(model);

  const stakes = Float64Array.from(periodCosts, (costs, vertex) => {
    const shared = graph.shared.subarray(graph.starts[vertex], graph.starts[vertex + 1]);
    const spreadVariance = pairVariance * shared.reduce((sum, students) => sum + students ** 2, 0);
    return Math.sqrt(
      spreadVariance +
        roomVariance +
        variance(costs.filter((cost) => cost !== FORBIDDEN)) +
        ruleVariances[vertex],
    );
  });

  const linkCosts = [...new Set(links.map(({ costs }) => costs))];
  let smallest = Infinity;
  for (const costs of [
    pairCosts,
    roomCosts,
    [problem.splitCost, problem.mixedLengthCost],
    [...problem.windows, ...problem.caps, ...problem.privacies].map(({ cost }) => cost),
    ...periodCosts,
    ...linkCosts,
  ]) {
    for (const cost of costs) if (cost > 0 && cost < smallest) smallest = cost;
  }
  const unit = smallest === Infinity ? 1 : smallest;
  return {
    stakes,
    smallest: unit,
    typical: Math.max(unit, Math.sqrt(mean([...stakes].map((stake) => stake ** 2)))),
  };
}

/** A rough chance that a vertex placed at random breaks one item of a soft limit. */
const CHANCE_OF_BREAK = 0.05;

/** What soft links and limits add to the variance of each vertex's cost. */
function variancesOfRules({ problem, links, members, vertexOf }: Model): Float64Array {
  const variances = new Float64Array(members.length);
  const known = new Map<Int32Array, number>();
  for (const { first, second, costs } of links) {
    if (!known.has(costs)) known.set(costs, variance([...costs].filter((cost) => cost !== FORBIDDEN)));
    for (const end of [first, second]) variances[end] += known.get(costs)!;
  }
  const add = (exam: number, cost: number): void => {
    if (cost > 0 && vertexOf[exam] >= 0) variances[vertexOf[exam]] += CHANCE_OF_BREAK * cost ** 2;
  };
  for (const { cohorts, cost } of problem.windows) {
    for (const { exams, size } of cohorts) for (const exam of exams) add(exam, size * cost);
  }
  for (const { loads, cost } of problem.caps) loads.forEach((load, exam) => add(exam, load * cost));
  return variances;
}

function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / Math.max(1, values.length);
}

function variance(values: number[]): number {
  const centre = mean(values);
  return mean(values.map((value) => (value - centre) ** 2));
}
