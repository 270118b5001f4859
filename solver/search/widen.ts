// The cost stops caring once exams are far enough apart, so a roomy season could end early and leave
// its last days empty. This last step widens students' gaps wherever that costs nothing.
import type { State } from './state.ts';

const MOST_SWEEPS = 12;

/** The state is valid, and stays so. `closeness` is what a student minds in exams in two periods. */
export function widen(state: State, closeness: number[][]): void {
  const { vertexCount } = state.model.graph;
  for (let sweep = 0, hasMoved = true; hasMoved && sweep < MOST_SWEEPS; sweep++) {
    hasMoved = false;
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      if (!state.isPlaced(vertex)) continue;
      if (widerPeriods(state, vertex, closeness).some((period) => moveFreely(state, vertex, period)))
        hasMoved = true;
    }
  }
}

/** Those that cost no more in time and are less close to the vertex's neighbours, the widest first. */
function widerPeriods({ times, model }: State, vertex: number, closeness: number[][]): number[] {
  const { starts, neighbours, shared } = model.graph;
  const closenessIn = (period: number): number => {
    let sum = 0;
    for (let edge = starts[vertex]; edge < starts[vertex + 1]; edge++) {
      const other = times.periods[neighbours[edge]];
      if (other !== times.out) sum += shared[edge] * closeness[period][other];
    }
    return sum;
  };
  const from = times.periods[vertex];
  const now = closenessIn(from);
  return [...closeness.keys()]
    .filter((period) => times.costAt(vertex, period) <= times.costAt(vertex, from))
    .map((period) => ({ period, sum: closenessIn(period) }))
    .filter(({ sum }) => sum < now)
    .sort((a, b) => a.sum - b.sum)
    .map(({ period }) => period);
}

function moveFreely(state: State, vertex: number, to: number): boolean {
  const { times, energy } = state;
  const from = times.periods[vertex];
  state.leave(vertex, from);
  state.choose(vertex, to);
  times.move(vertex, to);
  if (state.energy <= energy && !state.isTroubled(vertex)) return true;
  state.unchoose(vertex, to);
  state.enter(vertex, from);
  times.move(vertex, from);
  return false;
}
