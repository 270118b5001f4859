// Divides a task into the parts that are really hard with a given number of colours.
import { degree, neighboursOf } from '../graph.ts';
import { type ColouringTask, type Limit, verticesOf } from './task.ts';

export interface Decomposition {
  /** Ascending vertices, without the anchors. No edge or binding limit joins two components. Smallest first. */
  components: number[][];
  /** Whatever colours the components take, each of these in turn will find one free. */
  peeled: number[];
}

export function demandOf({ sizes }: Limit): number {
  return sizes.reduce((sum, size) => sum + size, 0);
}

/** The limits that some colouring could break. */
export function bindingLimits({ limits = [] }: ColouringTask): Limit[] {
  return limits.filter((limit) => demandOf(limit) > Math.min(...limit.capacities));
}

export function decompose(task: ColouringTask, colourCount: number): Decomposition {
  const { graph, anchors = [] } = task;
  const limitsOf = verticesOf(graph).map((): Limit[] => []);
  for (const limit of bindingLimits(task)) for (const vertex of limit.vertices) limitsOf[vertex].push(limit);

  const settled = new Set(anchors);
  const peeled: number[] = [];
  const degrees = verticesOf(graph).map((vertex) => degree(graph, vertex));
  const peelIfEasy = (vertex: number): void => {
    if (degrees[vertex] >= colourCount || limitsOf[vertex].length > 0 || settled.has(vertex)) return;
    settled.add(vertex);
    peeled.push(vertex);
  };
  verticesOf(graph).forEach(peelIfEasy);
  for (const vertex of peeled) {
    for (const neighbour of neighboursOf(graph, vertex)) {
      degrees[neighbour]--;
      peelIfEasy(neighbour);
    }
  }

  const components: number[][] = [];
  const followed = new Set<Limit>();
  for (const first of verticesOf(graph)) {
    const component: number[] = [];
    const reach = (vertex: number): void => {
      if (settled.has(vertex)) return;
      settled.add(vertex);
      component.push(vertex);
    };
    reach(first);
    for (const vertex of component) {
      neighboursOf(graph, vertex).forEach(reach);
      for (const limit of limitsOf[vertex]) {
        if (!followed.has(limit)) limit.vertices.forEach(reach);
        followed.add(limit);
      }
    }
    if (component.length > 0) components.push(component.sort((a, b) => a - b));
  }
  return { components: components.sort((a, b) => a.length - b.length), peeled: peeled.reverse() };
}
