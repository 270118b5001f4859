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

export function scalesOf({ problem, graph, periodCosts, links }: Model): Scales {
  const pairCosts = problem.pairCosts.flat();
  const roomCosts = problem.rooms.map(({ cost }) => cost);
  const pairVariance = variance(pairCosts);
  const roomVariance = variance(roomCosts) + (problem.mixedLengthCost / 2) ** 2;

  const stakes = Float64Array.from(periodCosts, (costs, vertex) => {
    const shared = graph.shared.subarray(graph.starts[vertex], graph.starts[vertex + 1]);
    const spreadVariance = pairVariance * shared.reduce((sum, students) => sum + students ** 2, 0);
    return Math.sqrt(spreadVariance + roomVariance + variance(costs.filter((cost) => cost !== FORBIDDEN)));
  });

  const linkCosts = [...new Set(links.map(({ costs }) => costs))];
  let smallest = Infinity;
  for (const costs of [
    pairCosts,
    roomCosts,
    [problem.splitCost, problem.mixedLengthCost],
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

function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / Math.max(1, values.length);
}

function variance(values: number[]): number {
  const centre = mean(values);
  return mean(values.map((value) => (value - centre) ** 2));
}
