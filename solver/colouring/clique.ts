// The largest set of vertices that are all joined. Each of them needs a colour to itself.
import { adjacencyBits, degree, type Graph, neighboursOf, wordsFor } from '../graph.ts';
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
  const words = wordsFor(graph.vertexCount);
  const joined = adjacencyBits(graph);
  const areJoined = (a: number, b: number): boolean => (joined[a * words + (b >> 5)] & (1 << b)) !== 0;

  const mayBranch = (): boolean => {
    if (effort.spent() >= share) return false;
    effort.iterations++;
    return true;
  };

  let best: number[] = [];
  for (const vertex of order) if (best.every((member) => areJoined(member, vertex))) best.push(vertex);

  // Every clique has a last member in the order, and that member has few neighbours before it.
  let isLargest = true;
  for (let place = 0; place < order.length && isLargest; place++) {
    const last = order[place];
    const earlier: number[] = [];
    for (let at = 0; at < place; at++) if (areJoined(last, order[at])) earlier.push(order[at]);
    if (earlier.length < best.length) continue;
    const search = new CliqueSearch(earlier, areJoined, best.length - 1, mayBranch);
    isLargest = search.run();
    if (search.best) best = [last, ...search.best.map((at) => earlier[at])];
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
