import type { State } from '../state.ts';
import { BARRED } from '../times.ts';
import type { Group } from './group.ts';

/** Exchanges the periods of two vertices. `edge` joins them, or is -1. */
export function swap({ times, model }: State, group: Group, a: number, b: number, edge: number, allowance: number): boolean {
  const { periods, pressure, stride, out } = times;
  const p = periods[a];
  const q = periods[b];
  if (a === b || p === out || q === out) return false;
  if (p === q) return edge < 0 && swapRooms(group, a, b, p, allowance);
  const pressedA = pressure[a * stride + q];
  const pressedB = pressure[b * stride + p];
  if (pressedA >= BARRED || pressedB >= BARRED) return false;

  // The tables see each arriving beside the other, when in truth they stay as far apart as they were.
  let estimate = pressedA + pressedB - times.costAt(a, p) - times.costAt(b, q);
  if (edge >= 0) estimate += 2 * (model.graph.shared[edge] * times.pairCosts[p * out + q] - times.edgeWeights[edge]);
  if (estimate > allowance) return false;
  estimate += times.spreadAt(a, q) + times.spreadAt(b, p);
  if (estimate > allowance) return false;

  group.size = 0;
  group.add(a, q);
  group.add(b, p);
  return group.attempt(estimate, allowance, false);
}

function swapRooms(group: Group, a: number, b: number, period: number, allowance: number): boolean {
  group.size = 0;
  group.add(a, period);
  group.add(b, period);
  return group.attempt(0, allowance, false);
}
