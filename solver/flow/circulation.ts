// A flow with no source or sink, within lower and upper bounds on its arcs.
import { Network } from './network.ts';

export interface BoundedArc {
  from: number;
  to: number;
  least: number;
  most: number;
}

/** The flow on each arc, or undefined if there is no such flow. */
export function circulation(nodeCount: number, arcs: readonly BoundedArc[]): number[] | undefined {
  const network = new Network();
  // Each arc's least is sent at once. A plain flow must then carry away what that leaves at each node.
  const surpluses = Array.from({ length: nodeCount }, () => (network.addNode(), 0));
  const added = arcs.map(({ from, to, least, most }) => {
    surpluses[from] -= least;
    surpluses[to] += least;
    return network.addArc(from, to, most - least);
  });
  const [source, sink] = [network.addNode(), network.addNode()];
  let owed = 0;
  surpluses.forEach((surplus, node) => {
    if (surplus > 0) network.addArc(source, node, surplus);
    if (surplus < 0) network.addArc(node, sink, -surplus);
    owed += Math.max(0, surplus);
  });
  if (network.maxFlow(source, sink) < owed) return undefined;
  return arcs.map(({ least }, arc) => least + network.flowOn(added[arc]));
}
