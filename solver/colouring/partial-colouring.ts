import { capacityOf, type ColouringTask, firstPlainColour, type Limit, UNCOLOURED } from './task.ts';

/** A colouring in the making, which knows the colours that each uncoloured vertex may still take. */
export class PartialColouring {
  readonly task: ColouringTask;
  readonly colours: Int32Array;
  /** For each vertex, how many of the open colours it may not take. */
  readonly saturation: Int32Array;
  /** For each open colour, how many vertices have it. */
  readonly classSizes: number[] = [];
  /** For each open colour and vertex, the neighbours and full limits that keep it out. */
  private readonly obstacles: Int32Array[] = [];
  private readonly limits: { limit: Limit; spare: number[] }[];
  private readonly demands: { limit: Limit; spare: number[]; size: number }[][];
  private readonly firstPlain: number;

  /** It begins with the anchors coloured. */
  constructor(task: ColouringTask) {
    const { graph, limits = [], anchors = [] } = task;
    this.task = task;
    this.colours = new Int32Array(graph.vertexCount).fill(UNCOLOURED);
    this.saturation = new Int32Array(graph.vertexCount);
    this.firstPlain = firstPlainColour(task);
    this.limits = limits.map((limit) => ({ limit, spare: [] }));
    this.demands = Array.from({ length: graph.vertexCount }, () => []);
    for (const { limit, spare } of this.limits)
      limit.vertices.forEach((vertex, at) =>
        this.demands[vertex].push({ limit, spare, size: limit.sizes[at] }),
      );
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
    for (const { limit, spare } of this.limits) {
      spare.push(Infinity);
      this.setSpare(limit, spare, colour, capacityOf(limit, colour));
    }
    return colour;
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
      if (this.demands[vertex].every(({ limit, size }) => size <= capacityOf(limit, colour))) return true;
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
    for (const { limit, spare, size } of this.demands[vertex])
      this.setSpare(limit, spare, colour, spare[colour] - change * size);
  }

  private setSpare({ vertices, sizes }: Limit, spare: number[], colour: number, after: number): void {
    const before = spare[colour];
    spare[colour] = after;
    for (let at = 0; at < vertices.length; at++) {
      const change = Number(sizes[at] > after) - Number(sizes[at] > before);
      if (change !== 0) this.obstruct(this.obstacles[colour], vertices[at], change);
    }
  }

  private obstruct(obstacles: Int32Array, vertex: number, change: number): void {
    const before = obstacles[vertex];
    obstacles[vertex] = before + change;
    if (before === 0 || before + change === 0) this.saturation[vertex] += change;
  }
}
