// Local search that colours every vertex, and always makes the best move of one that clashes.
import type { Graph } from '../graph.ts';
import type { Random } from '../random.ts';
import { VertexSet } from './vertex-set.ts';

const BAN_PER_CLASHING_VERTEX = 0.6;
const BAN_SPREAD = 10;

export class TabuSearch {
  readonly colours: Int32Array;
  protected readonly graph: Graph;
  protected readonly colourCount: number;
  protected readonly random: Random;
  /** What each edge costs while it clashes. Here they all stay at 1. */
  protected readonly weights: Int32Array;
  /** For each vertex and colour, the weight of its edges to the vertices there. */
  protected readonly pressure: Int32Array;
  protected readonly clashing: VertexSet;
  /** For each vertex and colour, the last step at which it may not go back there. */
  private readonly bannedUntil: Float64Array;
  private steps = 0;

  /** A vertex that starts with too high a colour is given one at random. */
  constructor(graph: Graph, colourCount: number, start: Int32Array, random: Random) {
    this.graph = graph;
    this.colourCount = colourCount;
    this.random = random;
    this.colours = start.map((colour) => (colour < colourCount ? colour : random.below(colourCount)));
    this.weights = new Int32Array(graph.neighbours.length).fill(1);
    this.pressure = new Int32Array(graph.vertexCount * colourCount);
    this.bannedUntil = new Float64Array(graph.vertexCount * colourCount);
    this.clashing = new VertexSet(graph.vertexCount);
    this.recount();
  }

  get isSolved(): boolean {
    return this.clashing.size === 0;
  }

  step(): void {
    const ban = Math.floor(BAN_PER_CLASHING_VERTEX * this.clashing.size) + this.random.below(BAN_SPREAD);
    this.makeBestMove(Infinity, ban);
  }

  /** Moves only if the cost rises by no more than is allowed. Returns the change that the best move offered. */
  protected makeBestMove(allowedRise: number, ban: number): number {
    const { colours, colourCount, pressure, bannedUntil, clashing, random } = this;
    const now = ++this.steps;
    let chosen = -1;
    let least = 2 ** 30 - 1;
    let ties = 0;
    for (let at = 0; at < clashing.size; at++) {
      const row = clashing.members[at] * colourCount;
      const own = row + colours[clashing.members[at]];
      const present = pressure[own];
      for (let cell = row; cell < row + colourCount; cell++) {
        const change = pressure[cell] - present;
        if (change > least || cell === own || bannedUntil[cell] >= now) continue;
        ties = change < least ? 1 : ties + 1;
        least = change;
        if (ties === 1 || random.below(ties) === 0) chosen = cell;
      }
    }
    if (chosen >= 0 && least <= allowedRise) this.move((chosen / colourCount) | 0, chosen % colourCount, ban);
    return least;
  }

  protected recount(): void {
    const { colours, colourCount, pressure, weights } = this;
    const { starts, neighbours, vertexCount } = this.graph;
    pressure.fill(0);
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      for (let edge = starts[vertex]; edge < starts[vertex + 1]; edge++)
        pressure[vertex * colourCount + colours[neighbours[edge]]] += weights[edge];
      if (pressure[vertex * colourCount + colours[vertex]] > 0) this.clashing.add(vertex);
    }
  }

  private move(vertex: number, to: number, ban: number): void {
    const { colours, colourCount, pressure, weights, clashing } = this;
    const { starts, neighbours } = this.graph;
    const from = colours[vertex];
    colours[vertex] = to;
    this.bannedUntil[vertex * colourCount + from] = this.steps + ban;
    for (let edge = starts[vertex], end = starts[vertex + 1]; edge < end; edge++) {
      const neighbour = neighbours[edge];
      const row = neighbour * colourCount;
      const weight = weights[edge];
      const colour = colours[neighbour];
      pressure[row + from] -= weight;
      pressure[row + to] += weight;
      if (colour === to) clashing.add(neighbour);
      else if (colour === from && pressure[row + from] === 0) clashing.delete(neighbour);
    }
    if (pressure[vertex * colourCount + to] === 0) clashing.delete(vertex);
  }
}
