// When each vertex is, and the tables that price a change of period without visiting its neighbours.
// Clashes and broken links are allowed here, each at its own weight.
import { type Graph, reverseEdges, wordsFor } from '../graph.ts';
import { FORBIDDEN, type Link } from '../problem.ts';
import type { Model } from './model.ts';

/** The pressure in a period that a vertex may not use. No sum of weights comes near it. */
export const BARRED = 2 ** 29;

export class Times {
  /** The "period" of a vertex that is not placed: a spare column, which saves a test in every update. */
  readonly out: number;
  /** The tables' cell for a vertex and a period is `vertex * stride + period`. */
  readonly stride: number;
  readonly periods: Int32Array;
  /** The students that a vertex shares with the vertices in a period. */
  readonly shared: Int32Array;
  /** All that a vertex would pay in a period but for spread: its own cost, its links and its clashes. */
  readonly pressure: Int32Array;
  /** Each period's vertices as a bit set. */
  readonly memberBits: Int32Array;
  readonly edgeWeights: Int32Array;
  readonly linkWeights: Int32Array;
  readonly pairCosts: Int32Array;
  /** The cost, plus the weight of everything that is broken. */
  energy = 0;

  private readonly words: number;
  private readonly graph: Graph;
  private readonly reverse: Int32Array;
  private readonly neighbourRows: Int32Array;
  private readonly links: Link[];
  private readonly linksOf: number[][];
  /** A period's pair costs are zero outside this range. */
  private readonly nearFrom: Int32Array;
  private readonly nearTo: Int32Array;

  constructor({ problem, periodCount, graph, periodCosts, links }: Model) {
    this.out = periodCount;
    this.stride = periodCount + 1;
    this.graph = graph;
    this.reverse = reverseEdges(graph);
    this.neighbourRows = graph.neighbours.map((neighbour) => neighbour * this.stride);
    this.periods = new Int32Array(graph.vertexCount).fill(this.out);
    this.shared = new Int32Array(graph.vertexCount * this.stride);
    this.pressure = new Int32Array(graph.vertexCount * this.stride);
    periodCosts.forEach((costs, vertex) =>
      this.pressure.set(costs.map((cost) => (cost === FORBIDDEN ? BARRED : cost)), vertex * this.stride),
    );
    this.words = wordsFor(graph.vertexCount);
    this.memberBits = new Int32Array(this.stride * this.words);
    this.edgeWeights = new Int32Array(graph.neighbours.length);

    this.links = links;
    this.linkWeights = new Int32Array(links.length);
    this.linksOf = periodCosts.map(() => []);
    links.forEach(({ first, second }, link) => [first, second].forEach((end) => this.linksOf[end].push(link)));

    const rows = problem.pairCosts.map((row, period) => row.with(period, 0));
    this.pairCosts = Int32Array.from(rows.flat());
    this.nearFrom = Int32Array.from(rows, (row) => Math.max(0, row.findIndex((cost) => cost > 0)));
    this.nearTo = Int32Array.from(rows, (row) => row.findLastIndex((cost) => cost > 0) + 1);
  }

  /** What a vertex's students would pay for its closeness to their other exams. */
  spreadAt(vertex: number, period: number): number {
    const { shared, pairCosts } = this;
    const row = (vertex * this.stride) | 0;
    const costRow = (period * this.out) | 0;
    let sum = 0;
    for (let near = this.nearFrom[period], end = this.nearTo[period]; near < end; near++) {
      sum = (sum + Math.imul(shared[(row + near) | 0], pairCosts[(costRow + near) | 0])) | 0;
    }
    return sum;
  }

  costAt(vertex: number, period: number): number {
    return period === this.out ? 0 : this.pressure[vertex * this.stride + period] + this.spreadAt(vertex, period);
  }

  move(vertex: number, to: number): void {
    const from = this.periods[vertex];
    if (from === to) return;
    this.energy += this.costAt(vertex, to) - this.costAt(vertex, from);
    this.periods[vertex] = to;
    this.memberBits[from * this.words + (vertex >> 5)] &= ~(1 << vertex);
    this.memberBits[to * this.words + (vertex >> 5)] |= 1 << vertex;

    const { shared, pressure, neighbourRows, edgeWeights, graph } = this;
    const students = graph.shared;
    for (let edge = graph.starts[vertex], end = graph.starts[vertex + 1]; edge < end; edge++) {
      const left = (neighbourRows[edge] + from) | 0;
      const entered = (neighbourRows[edge] + to) | 0;
      const count = students[edge];
      const weight = edgeWeights[edge];
      shared[left] -= count;
      shared[entered] += count;
      pressure[left] -= weight;
      pressure[entered] += weight;
    }
    const links = this.linksOf[vertex];
    for (let i = 0; i < links.length; i++) {
      this.press(links[i], vertex, from, -1);
      this.press(links[i], vertex, to, 1);
    }
  }

  clashes(vertex: number): boolean {
    const period = this.periods[vertex];
    return period !== this.out && this.shared[vertex * this.stride + period] > 0;
  }

  isBroken(link: number): boolean {
    return this.linkCost(link) === FORBIDDEN;
  }

  isTroubled(vertex: number): boolean {
    if (this.clashes(vertex)) return true;
    const links = this.linksOf[vertex];
    for (let i = 0; i < links.length; i++) if (this.isBroken(links[i])) return true;
    return false;
  }

  weighEdge(edge: number, weight: number): void {
    const change = weight - this.edgeWeights[edge];
    const back = this.reverse[edge];
    const here = this.periods[this.graph.neighbours[back]];
    const there = this.periods[this.graph.neighbours[edge]];
    this.edgeWeights[edge] = this.edgeWeights[back] = weight;
    this.pressure[this.neighbourRows[edge] + here] += change;
    this.pressure[this.neighbourRows[back] + there] += change;
    if (here === there && here !== this.out) this.energy += change;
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

  private linkCost(link: number): number {
    const { first, second, costs } = this.links[link];
    const { periods, out } = this;
    return periods[first] === out || periods[second] === out ? 0 : costs[periods[first] * out + periods[second]];
  }

  /** Adds or takes away what one end of a link, in the given period, asks of the other end. */
  private press(link: number, end: number, period: number, sign: number): void {
    if (period === this.out) return;
    const { first, second, costs } = this.links[link];
    const row = (end === first ? second : first) * this.stride;
    const step = end === first ? 1 : this.out;
    let cell = end === first ? period * this.out : period;
    for (let other = 0; other < this.out; other++, cell += step) {
      this.pressure[row + other] += sign * (costs[cell] === FORBIDDEN ? this.linkWeights[link] : costs[cell]);
    }
  }
}
