import { capacityOf, type ColouringTask, firstPlainColour, type Limit, UNCOLOURED } from './task.ts';
import { VertexQueue } from './vertex-queue.ts';

/** A limit with its largest vertices first, and what each open colour has left of it. */
interface Supply extends Limit {
  spare: number[];
}

/** A colouring in the making, which knows the colours that each uncoloured vertex may still take. */
export class PartialColouring {
  readonly task: ColouringTask;
  readonly colours: Int32Array;
  /** For each vertex, how many of the open colours it may not take. */
  readonly saturation: Int32Array;
  /** For each open colour, how many vertices have it. */
  readonly classSizes: number[] = [];
  /** Told of each vertex whose saturation has just changed. */
  onSaturation: (vertex: number) => void = () => {};
  /** For each open colour and vertex, the neighbours and full limits that keep it out. */
  private readonly obstacles: Int32Array[] = [];
  private readonly supplies: Supply[];
  private readonly demands: { supply: Supply; size: number }[][];
  private readonly firstPlain: number;

  /** It begins with the anchors coloured. */
  constructor(task: ColouringTask) {
    const { graph, limits = [], anchors = [] } = task;
    this.task = task;
    this.colours = new Int32Array(graph.vertexCount).fill(UNCOLOURED);
    this.saturation = new Int32Array(graph.vertexCount);
    this.firstPlain = firstPlainColour(task);
    this.supplies = limits.map(supplyOf);
    this.demands = Array.from({ length: graph.vertexCount }, () => []);
    for (const supply of this.supplies)
      supply.vertices.forEach((vertex, at) => this.demands[vertex].push({ supply, size: supply.sizes[at] }));
    for (const anchor of anchors) this.assign(anchor, this.open());
  }

  get openColours(): number {
    return this.obstacles.length;
  }

  /** Brings one more colour into use, and returns it. */
  open(): number {
    const colour = this.openColours;
    this.obstacles.push(new Int32Array(this.colours.length));
    this.classSizes.push(0);
    for (const supply of this.supplies) {
      supply.spare.push(Infinity);
      this.setSpare(supply, colour, capacityOf(supply, colour));
    }
    return colour;
  }

  /** Those of the vertices that have no colour, with the most saturated next. It takes over `onSaturation`. */
  bySaturation(vertices: readonly number[]): VertexQueue {
    const uncoloured = vertices.filter((vertex) => this.colours[vertex] === UNCOLOURED);
    const queue = new VertexQueue(uncoloured, this.saturation);
    this.onSaturation = (vertex) => queue.touch(vertex);
    return queue;
  }

  allows(vertex: number, colour: number): boolean {
    return this.obstacles[colour][vertex] === 0;
  }

  /** The lowest open colour that the vertex may take, or UNCOLOURED. */
  firstAllowed(vertex: number): number {
    for (let colour = 0; colour < this.openColours; colour++) if (this.allows(vertex, colour)) return colour;
    return UNCOLOURED;
  }

  /** Whether some colour that is not yet open has room for the vertex. */
  fitsLaterColour(vertex: number): boolean {
    const last = Math.max(this.openColours, this.firstPlain);
    for (let colour = this.openColours; colour <= last; colour++)
      if (this.demands[vertex].every(({ supply, size }) => size <= capacityOf(supply, colour))) return true;
    return false;
  }

  /** Gives the lowest colour possible, opening more if need be. A vertex too large for them all gets none. */
  assignFirstFit(vertex: number): void {
    while (this.firstAllowed(vertex) === UNCOLOURED) {
      if (!this.fitsLaterColour(vertex)) return;
      this.open();
    }
    this.assign(vertex, this.firstAllowed(vertex));
  }

  assign(vertex: number, colour: number): void {
    this.colours[vertex] = colour;
    this.account(vertex, colour, 1);
  }

  unassign(vertex: number): void {
    this.account(vertex, this.colours[vertex], -1);
    this.colours[vertex] = UNCOLOURED;
  }

  private account(vertex: number, colour: number, change: number): void {
    const { starts, neighbours } = this.task.graph;
    const obstacles = this.obstacles[colour];
    this.classSizes[colour] += change;
    for (let edge = starts[vertex]; edge < starts[vertex + 1]; edge++)
      this.obstruct(obstacles, neighbours[edge], change);
    for (const { supply, size } of this.demands[vertex])
      this.setSpare(supply, colour, supply.spare[colour] - change * size);
  }

  /** Only the vertices whose size lies between the old spare and the new are shut out, or let back in. */
  private setSpare({ vertices, sizes, spare }: Supply, colour: number, after: number): void {
    const before = spare[colour];
    spare[colour] = after;
    const change = after < before ? 1 : -1;
    const least = Math.min(before, after);
    for (let at = countAbove(sizes, Math.max(before, after)); at < sizes.length && sizes[at] > least; at++)
      this.obstruct(this.obstacles[colour], vertices[at], change);
  }

  private obstruct(obstacles: Int32Array, vertex: number, change: number): void {
    const before = obstacles[vertex];
    obstacles[vertex] = before + change;
    if (before !== 0 && before + change !== 0) return;
    this.saturation[vertex] += change;
    this.onSaturation(vertex);
  }
}

function supplyOf({ vertices, sizes, capacities }: Limit): Supply {
  const order = [...sizes.keys()].sort((a, b) => sizes[b] - sizes[a]);
  return {
    vertices: order.map((at) => vertices[at]),
    sizes: order.map((at) => sizes[at]),
    capacities,
    spare: [],
  };
}

function countAbove(falling: readonly number[], value: number): number {
  let low = 0;
  let high = falling.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (falling[middle] > value) low = middle + 1;
    else high = middle;
  }
  return low;
}
