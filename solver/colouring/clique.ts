// The largest set of vertices that are all joined. Each of them needs a colour to itself.
import { degree, findEdge, type Graph, neighboursOf } from '../graph.ts';
import type { Effort } from '../search/effort.ts';
import { CliqueSearch } from './clique-search.ts';
import { verticesOf } from './task.ts';

export interface Clique {
  /** Ascending. */
  vertices: number[];
  /** False if the effort ran out, so that a larger one may exist. */
  isLargest: boolean;
}

/** An iteration is one branch. It gives up when this share of the effort is spent. */
export function largestClique(graph: Graph, effort: Effort, share = 1): Clique {
  const order = densestFirst(graph);
  const placeOf = new Int32Array(graph.vertexCount);
  order.forEach((vertex, place) => (placeOf[vertex] = place));
  const earlierPlaces = order.map((vertex, place) =>
    neighboursOf(graph, vertex)
      .map((neighbour) => placeOf[neighbour])
      .filter((other) => other < place)
      .sort(),
  );
  const mayBranch = (): boolean => {
    if (effort.spent() >= share) return false;
    effort.iterations++;
    return true;
  };

  let best: number[] = [];
  for (const vertex of order)
    if (best.every((member) => findEdge(graph, member, vertex) >= 0)) best.push(vertex);

  // Every clique has a last member in the order, and that member has few neighbours before it.
  let isLargest = true;
  // Each place's index among the neighbours being searched. What is left from earlier searches is stale.
  const numberOf = new Int32Array(graph.vertexCount);
  for (let place = 0; place < order.length && isLargest; place++) {
    const earlier = earlierPlaces[place];
    if (earlier.length < best.length) continue;
    earlier.forEach((other, at) => (numberOf[other] = at));
    const search = new CliqueSearch(earlier.length, best.length - 1, mayBranch);
    earlier.forEach((other, at) => {
      for (const third of earlierPlaces[other])
        if (earlier[numberOf[third]] === third) search.join(at, numberOf[third]);
    });
    isLargest = search.run();
    if (search.best) best = [order[place], ...search.best.map((at) => order[earlier[at]])];
  }
  return { vertices: best.sort((a, b) => a - b), isLargest };
}

/** The reverse of the order in which vertices go, if one of least degree is always removed. */
function densestFirst(graph: Graph): number[] {
  const GONE = -1;
  const degrees = verticesOf(graph).map((vertex) => degree(graph, vertex));
  const byDegree = degrees.map((): number[] => []);
  degrees.forEach((count, vertex) => byDegree[count].push(vertex));
  const removed: number[] = [];
  for (let least = 0; removed.length < graph.vertexCount;) {
    const vertex = byDegree[least].pop();
    if (vertex === undefined) least++;
    else if (degrees[vertex] === least) {
      degrees[vertex] = GONE;
      removed.push(vertex);
      for (const neighbour of neighboursOf(graph, vertex))
        if (degrees[neighbour] !== GONE) byDegree[--degrees[neighbour]].push(neighbour);
      least = Math.max(0, least - 1);
    }
  }
  return removed.reverse();
}
