// Tries, which can be paused, at doing with a colour fewer by local search.
import type { Graph } from '../graph.ts';
import type { Random } from '../random.ts';
import type { Effort } from '../search/effort.ts';
import { decompose } from './decompose.ts';
import { subgraph } from './graphs.ts';
import { PartialColouring } from './partial-colouring.ts';
import { countColours } from './task.ts';

interface LocalSearch {
  readonly colours: Int32Array;
  readonly isSolved: boolean;
  step(): void;
}

export type LocalSearchKind = new (
  graph: Graph,
  colourCount: number,
  start: Int32Array,
  random: Random,
) => LocalSearch;

const STEPS_BETWEEN_LOOKS_AT_THE_CLOCK = 64;

/** Each call goes on from the last, and gives the colouring once there is one. An iteration is one step. */
export type Attempt = (effort: Effort) => Int32Array | undefined;

/** One attempt for each kind of search. They work on only the vertices that peeling leaves. */
export function attemptsAtFewer(
  kinds: LocalSearchKind[],
  graph: Graph,
  colours: Int32Array,
  random: Random,
): Attempt[] {
  const colourCount = countColours(colours) - 1;
  const { components, peeled } = decompose({ graph }, colourCount);
  const hard = components.flat().sort((a, b) => a - b);
  const hardGraph = subgraph(graph, hard);
  const start = Int32Array.from(hard, (vertex) => colours[vertex]);

  const completed = (hardColours: Int32Array): Int32Array => {
    const whole = new PartialColouring({ graph });
    while (whole.openColours < colourCount) whole.open();
    hard.forEach((vertex, place) => whole.assign(vertex, hardColours[place]));
    for (const vertex of peeled) whole.assignFirstFit(vertex);
    return whole.colours;
  };
  return kinds.map((Search) => {
    let search: LocalSearch | undefined;
    return (effort) => {
      search ??= new Search(hardGraph, colourCount, start, random);
      return solves(search, effort) ? completed(search.colours) : undefined;
    };
  });
}

function solves(search: LocalSearch, effort: Effort): boolean {
  for (; !search.isSolved; effort.iterations++) {
    if (effort.iterations % STEPS_BETWEEN_LOOKS_AT_THE_CLOCK === 0 && effort.spent() >= 1) return false;
    search.step();
  }
  return true;
}
