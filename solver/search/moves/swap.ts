import { findEdge } from '../../graph.ts';
import type { State } from '../state.ts';
import type { Group } from './group.ts';

/** Exchanges the periods of two vertices, or if they share one, lets them choose rooms afresh. */
export function swap(
  { times, model }: State,
  group: Group,
  a: number,
  b: number,
  allowance: number,
  edge = findEdge(model.graph, a, b),
): boolean {
  const p = times.periods[a];
  const q = times.periods[b];
  if (a === b || p === times.out || q === times.out || (p === q && edge >= 0)) return false;

  let estimate = times.costAt(a, q) - times.costAt(a, p) + times.costAt(b, p) - times.costAt(b, q);
  // The table sees each arriving beside the other, when in truth they stay as far apart as they were.
  if (edge >= 0) estimate -= 2 * times.clashPremium(edge, p, q);
  if (estimate > allowance) return false;

  group.size = 0;
  group.add(a, q);
  group.add(b, p);
  return group.attempt(estimate, allowance, false);
}
