import { FORBIDDEN } from '../../problem.ts';
import type { State } from '../state.ts';
import type { Group } from './group.ts';

/** Longer chains are mostly whole periods, which have a move of their own. */
const LONGEST_CHAIN = 16;

/** Sends a vertex to a period, its neighbours there the other way, theirs back, and so on: no new clash can arise. */
export function kempe({ times, model }: State, group: Group, vertex: number, target: number, allowance: number): boolean {
  const { periods, shared, stride, out } = times;
  const { starts, neighbours } = model.graph;
  const origin = periods[vertex];
  if (origin === target || origin === out) return false;
  const pairCost = times.pairCosts[origin * out + target];

  group.size = 0;
  group.add(vertex, target);
  let estimate = 0;
  for (let i = 0; i < group.size; i++) {
    const member = group.vertices[i];
    const from = periods[member];
    const to = origin + target - from;
    const costs = model.periodCosts[member];
    if (costs[to] === FORBIDDEN) return false;
    // Those that it shares students with in the other period cross over too, and so stay as far from it.
    let unseen = shared[member * stride + to];
    estimate += costs[to] - costs[from] + times.spreadAt(member, to) - times.spreadAt(member, from) + unseen * pairCost;
    for (let edge = starts[member]; unseen > 0; edge++) {
      const neighbour = neighbours[edge];
      if (periods[neighbour] !== to) continue;
      unseen -= model.graph.shared[edge];
      if (includes(group, neighbour)) continue;
      if (group.size === LONGEST_CHAIN) return false;
      group.add(neighbour, from);
    }
  }
  return estimate <= allowance && group.attempt(estimate, allowance, false);
}

function includes({ vertices, size }: Group, vertex: number): boolean {
  for (let i = 0; i < size; i++) if (vertices[i] === vertex) return true;
  return false;
}
