// A timetable's cost is a sum over the graph's edges. So if the edges' students are dealt out among
// cliques, none twice, the cliques' least costs add up to a bound on every timetable.
import { findEdge, type Graph, neighboursOf } from '../graph.ts';

export interface Piece {
  vertices: number[];
  /** What the students dealt to this clique pay at the least. */
  least: number;
}

export class Packing {
  total = 0;
  readonly graph: Graph;
  private readonly remaining: Int32Array;
  /** While a clique grows: how light each candidate's edges to it are. */
  private readonly lightness: Float64Array;
  private readonly byVertices = new Map<string, Piece>();

  constructor(graph: Graph) {
    this.graph = graph;
    this.remaining = graph.shared.slice();
    this.lightness = new Float64Array(graph.vertexCount);
  }

  get pieces(): Piece[] {
    return [...this.byVertices.values()];
  }

  /** `weights[a][b]`, for `b < a`: the students of each of the clique's edges that are not yet dealt. */
  weightsOf(clique: readonly number[]): number[][] {
    return clique.map((vertex, index) =>
      clique.slice(0, index).map((other) => this.remaining[findEdge(this.graph, vertex, other)]),
    );
  }

  /** Deals up to `most` students from each of the clique's edges, who must pay `least` between them. */
  take(clique: readonly number[], most: number, least: number): void {
    for (const vertex of clique) {
      for (const other of clique) {
        if (other === vertex) continue;
        const edge = findEdge(this.graph, vertex, other);
        this.remaining[edge] = Math.max(0, this.remaining[edge] - most);
      }
    }
    const vertices = clique.toSorted((a, b) => a - b);
    const key = vertices.join();
    this.byVertices.set(key, { vertices, least: least + (this.byVertices.get(key)?.least ?? 0) });
    this.total += least;
  }

  /** A clique of edges that have students left, grown greedily so as to avoid light ones. */
  heavyClique(first: number, admits: (vertex: number) => boolean = () => true): number[] {
    const { remaining, lightness } = this;
    const { starts, neighbours } = this.graph;
    const clique: number[] = [];
    const candidates = neighboursOf(this.graph, first).filter(admits);
    for (const vertex of candidates) lightness[vertex] = 0;
    for (let next = first, count = candidates.length; ;) {
      clique.push(next);
      // Both lists ascend, so one walk finds the candidates that are joined to the newcomer.
      let kept = 0;
      for (let at = 0, edge = starts[next], end = starts[next + 1]; at < count; at++) {
        const vertex = candidates[at];
        while (edge < end && neighbours[edge] < vertex) edge++;
        if (edge === end || neighbours[edge] !== vertex || remaining[edge] === 0) continue;
        lightness[vertex] += 1 / remaining[edge];
        if (kept === 0 || lightness[vertex] < lightness[next]) next = vertex;
        candidates[kept++] = vertex;
      }
      if (kept === 0) return clique;
      count = kept;
    }
  }
}
