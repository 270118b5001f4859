// Local search that never allows a clash: a waiting vertex takes a colour, and evicts its neighbours there.
import type { Graph } from '../graph.ts';
import type { Random } from '../random.ts';
import { UNCOLOURED } from './task.ts';
import { VertexSet } from './vertex-set.ts';

const BAN_PER_WAITING_VERTEX = 0.6;
const BAN_SPREAD = 10;
const STEPS_PER_VERTEX_BETWEEN_FADES = 1000;

export class EvictionSearch {
  readonly colours: Int32Array;
  private readonly graph: Graph;
  private readonly colourCount: number;
  private readonly random: Random;
  /** A vertex grows heavier while it waits. */
  private readonly weights: Int32Array;
  /** For each vertex and colour, the weight of its neighbours there. */
  private readonly pressure: Int32Array;
  /** For each vertex and colour, the last step at which it may not go back there. */
  private readonly bannedUntil: Float64Array;
  private readonly waiting: VertexSet;
  private steps = 0;

  /** The start has no clash. A vertex with no colour in it, or one too high, waits. */
  constructor(graph: Graph, colourCount: number, start: Int32Array, random: Random) {
    this.graph = graph;
    this.colourCount = colourCount;
    this.random = random;
    this.colours = start.map((colour) => (colour < colourCount ? colour : UNCOLOURED));
    this.weights = new Int32Array(graph.vertexCount).fill(1);
    this.pressure = new Int32Array(graph.vertexCount * colourCount);
    this.bannedUntil = new Float64Array(graph.vertexCount * colourCount);
    this.waiting = new VertexSet(graph.vertexCount);
    this.recount();
  }

  get isSolved(): boolean {
    return this.waiting.size === 0;
  }

  step(): void {
    const { colourCount, pressure, weights, bannedUntil, waiting, random } = this;
    const now = ++this.steps;
    let chosen = -1;
    let least = 2 ** 30 - 1;
    let ties = 0;
    for (let at = 0; at < waiting.size; at++) {
      const row = waiting.members[at] * colourCount;
      const weight = weights[waiting.members[at]];
      for (let cell = row; cell < row + colourCount; cell++) {
        const change = pressure[cell] - weight;
        if (change > least || (bannedUntil[cell] >= now && pressure[cell] > 0)) continue;
        ties = change < least ? 1 : ties + 1;
        least = change;
        if (ties === 1 || random.below(ties) === 0) chosen = cell;
      }
    }
    if (chosen >= 0) this.place((chosen / colourCount) | 0, chosen % colourCount);
    if (least >= 0 && waiting.size > 0) weights[waiting.members[random.below(waiting.size)]]++;
    if (now % (STEPS_PER_VERTEX_BETWEEN_FADES * weights.length) === 0) this.fadeWeights();
  }

  private place(vertex: number, colour: number): void {
    const { colours, colourCount, weights, waiting } = this;
    const { starts, neighbours } = this.graph;
    const ban = Math.floor(BAN_PER_WAITING_VERTEX * waiting.size) + this.random.below(BAN_SPREAD);
    const own = vertex * colourCount + colour;
    for (let edge = starts[vertex]; this.pressure[own] > 0; edge++) {
      const neighbour = neighbours[edge];
      if (colours[neighbour] !== colour) continue;
      colours[neighbour] = UNCOLOURED;
      waiting.add(neighbour);
      this.press(neighbour, colour, -weights[neighbour]);
      this.bannedUntil[neighbour * colourCount + colour] = this.steps + 1 + ban;
    }
    colours[vertex] = colour;
    waiting.delete(vertex);
    this.press(vertex, colour, weights[vertex]);
  }

  private press(vertex: number, colour: number, weight: number): void {
    const { colourCount, pressure } = this;
    const { starts, neighbours } = this.graph;
    const end = starts[vertex + 1];
    for (let edge = starts[vertex]; edge < end; edge++)
      pressure[neighbours[edge] * colourCount + colour] += weight;
  }

  /** Old troubles fade, which also keeps the sums within 32 bits. */
  private fadeWeights(): void {
    this.weights.set(this.weights.map((weight) => (weight + 1) >> 1));
    this.recount();
  }

  private recount(): void {
    this.pressure.fill(0);
    this.colours.forEach((colour, vertex) => {
      if (colour === UNCOLOURED) this.waiting.add(vertex);
      else this.press(vertex, colour, this.weights[vertex]);
    });
  }
}
