// Decides whether a number of colours is enough.
import { degree } from '../graph.ts';
import type { Effort } from '../search/effort.ts';
import { largestClique } from './clique.ts';
import { bindingLimits, decompose, demandOf } from './decompose.ts';
import { enumerate, type Failure } from './enumerate.ts';
import { subgraph } from './graphs.ts';
import { PartialColouring } from './partial-colouring.ts';
import { capacityOf, type ColouringTask, type Limit } from './task.ts';

export type Verdict = { outcome: 'coloured'; colours: Int32Array } | Failure;

/** The clique only helps, so the search for it may not starve the enumeration. */
const CLIQUE_SHARE = 0.3;

export function colourExactly(task: ColouringTask, colourCount: number, effort: Effort): Verdict {
  const { graph, anchors = [] } = task;
  if (anchors.length > colourCount) return { outcome: 'impossible', core: [] };
  const limits = bindingLimits(task);
  const overfull = limits.find((limit) => demandOf(limit) > supplyOf(limit, colourCount));
  if (overfull) return { outcome: 'impossible', core: overfull.vertices.toSorted((a, b) => a - b) };

  const { components, peeled } = decompose(task, colourCount);
  const cliques = components.map((component) =>
    largestClique(subgraph(graph, component), effort, CLIQUE_SHARE).vertices.map((place) => component[place]),
  );
  const tooLarge = cliques.find((clique) => clique.length > colourCount);
  if (tooLarge) return { outcome: 'impossible', core: tooLarge.slice(0, colourCount + 1) };

  const partial = new PartialColouring({ graph, anchors, limits });
  while (partial.openColours < colourCount) partial.open();
  for (const [at, component] of components.entries()) {
    const clique = new Set(cliques[at]);
    const order = component.toSorted(
      (a, b) => Number(clique.has(b)) - Number(clique.has(a)) || degree(graph, b) - degree(graph, a),
    );
    const failure = enumerate(partial, order, effort);
    if (failure) return failure;
  }
  for (const vertex of peeled) partial.assignFirstFit(vertex);
  return { outcome: 'coloured', colours: partial.colours };
}

function supplyOf(limit: Limit, colourCount: number): number {
  let supply = 0;
  for (let colour = 0; colour < colourCount; colour++) supply += capacityOf(limit, colour);
  return supply;
}
