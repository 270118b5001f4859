// When each vertex is, and what it would pay in every other period. A move's price is two reads of that
// table, which changes only when a move is made. Clashes and broken links are allowed, each at its weight.
import { type Graph, reverseEdges, wordsFor } from '../graph.ts';
import { FORBIDDEN, type Link } from '../problem.ts';
import { Kernel } from './kernel/kernel.ts';
import type { Model } from './model.ts';

/** The cost of a period that a vertex may not use. No sum of weights comes near it. */
export const BARRED = 2 ** 29;

export class Times {
  readonly kernel: Kernel;
  /** The "period" of a vertex that is not placed: a spare column, which saves a test in every update. */
  readonly out: number;
  readonly periods: Int32Array;
  /** Each period's vertices as a bit set. */
  readonly memberBits: Int32Array;
  /** The cost, plus the weight of everything that is broken. */
  energy = 0;

  private readonly stride: number;
  private readonly costs: Int32Array;
  private readonly words: number;
  private readonly graph: Graph;
  private readonly reverse: Int32Array;
  private readonly links: Link[];
  private readonly linksOf: number[][];
  private readonly linkWeights: Int32Array;

  constructor({ problem, periodCount, graph, periodCosts, links }: Model) {
    const kernel = new Kernel(graph, periodCount);
    this.kernel = kernel;
    this.out = periodCount;
    this.stride = kernel.stride;
    this.costs = kernel.costs.fill(BARRED);
    this.graph = graph;
    this.reverse = reverseEdges(graph);
    this.periods = new Int32Array(graph.vertexCount).fill(this.out);
    this.words = wordsFor(graph.vertexCount);
    this.memberBits = new Int32Array((periodCount + 1) * this.words);
    problem.pairCosts.forEach((row, period) =>
      kernel.pairCosts.set(row.with(period, 0), period * this.stride),
    );
    periodCosts.forEach((costs, vertex) => {
      kernel.status[2 * vertex] = this.out;
      this.costs.set(
        costs.map((cost) => (cost === FORBIDDEN ? BARRED : cost)),
        vertex * this.stride,
      );
    });

    this.links = links;
    this.linkWeights = new Int32Array(links.length);
    this.linksOf = periodCosts.map(() => []);
    links.forEach(({ first, second }, link) =>
      [first, second].forEach((end) => this.linksOf[end].push(link)),
    );
  }

  /** All that a vertex would pay in a period, but for rooms: its own cost, spread, links and clashes. */
  costAt(vertex: number, period: number): number {
    return this.costs[vertex * this.stride + period];
  }

  pairCost(a: number, b: number): number {
    return this.kernel.pairCosts[a * this.stride + b];
  }

  /** How much more an edge costs when its ends clash than when they are in these two periods. */
  clashPremium(edge: number, a: number, b: number): number {
    return this.kernel.edgeWeight(edge) - this.graph.shared[edge] * this.pairCost(a, b);
  }

  move(vertex: number, to: number): void {
    const from = this.periods[vertex];
    if (from === to) return;
    if (from !== this.out) this.energy -= this.costAt(vertex, from);
    if (to !== this.out) this.energy += this.costAt(vertex, to);
    this.periods[vertex] = to;
    this.memberBits[from * this.words + (vertex >> 5)] &= ~(1 << vertex);
    this.memberBits[to * this.words + (vertex >> 5)] |= 1 << vertex;
    this.kernel.move(vertex, from, to);

    const links = this.linksOf[vertex];
    for (let i = 0; i < links.length; i++) {
      this.press(links[i], vertex, from, -1);
      this.press(links[i], vertex, to, 1);
    }
  }

  clashCount(vertex: number): number {
    return this.periods[vertex] === this.out ? 0 : this.kernel.status[2 * vertex + 1];
  }

  isBroken(link: number): boolean {
    const { first, second, costs } = this.links[link];
    const { periods, out } = this;
    return (
      periods[first] !== out &&
      periods[second] !== out &&
      costs[periods[first] * out + periods[second]] === FORBIDDEN
    );
  }

  isTroubled(vertex: number): boolean {
    if (this.clashCount(vertex) > 0) return true;
    const links = this.linksOf[vertex];
    for (let i = 0; i < links.length; i++) if (this.isBroken(links[i])) return true;
    return false;
  }

  weighEdge(edge: number, weight: number): void {
    const change = weight - this.kernel.edgeWeight(edge);
    if (change === 0) return;
    const back = this.reverse[edge];
    const a = this.graph.neighbours[back];
    const b = this.graph.neighbours[edge];
    this.kernel.setEdgeWeight(edge, weight);
    this.kernel.setEdgeWeight(back, weight);
    this.costs[a * this.stride + this.periods[b]] += change;
    this.costs[b * this.stride + this.periods[a]] += change;
    if (this.periods[a] === this.periods[b] && this.periods[a] !== this.out) this.energy += change;
  }

  weighLink(link: number, weight: number): void {
    const { first, second } = this.links[link];
    if (this.isBroken(link)) this.energy += weight - this.linkWeights[link];
    this.press(link, first, this.periods[first], -1);
    this.press(link, second, this.periods[second], -1);
    this.linkWeights[link] = weight;
    this.press(link, first, this.periods[first], 1);
    this.press(link, second, this.periods[second], 1);
  }

  /** Adds or takes away what one end of a link, in the given period, asks of the other end. */
  private press(link: number, end: number, period: number, sign: number): void {
    if (period === this.out) return;
    const { first, second, costs } = this.links[link];
    const row = (end === first ? second : first) * this.stride;
    const step = end === first ? 1 : this.out;
    let cell = end === first ? period * this.out : period;
    for (let other = 0; other < this.out; other++, cell += step) {
      this.costs[row + other] += sign * (costs[cell] === FORBIDDEN ? this.linkWeights[link] : costs[cell]);
    }
  }
}
