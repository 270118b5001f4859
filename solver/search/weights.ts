// Hard rules are not walls to the search but prices. Each clash, link and room in a period has its own,
// which rises while it is broken and sinks otherwise, like a Lagrange multiplier. Large exams can then
// pass through small ones, where walls would freeze them early in poor places.
import type { State } from './state.ts';
import { BARRED } from './times.ts';
import { TUNING } from './tuning.ts';
import { degree } from '../graph.ts';

export class Weights {
  /** By constraint: the graph's edges (each from its lower end), then links, then cells. */
  readonly levels: Float64Array;
  /** The constraints that `findBroken` found. */
  readonly broken: Int32Array;
  /** A cost that is typical of the problem, by which weights are sized. */
  readonly unit: number;

  private readonly state: State;
  private readonly floors: Float64Array;
  private readonly firstLink: number;
  private readonly firstCell: number;
  /** Keeps any vertex's sum of weights below BARRED. */
  private readonly ceiling: number;

  constructor(state: State) {
    const { graph, links, problem, members } = state.model;
    this.state = state;
    this.unit = Math.max(1, ...problem.pairCosts.map((row) => Math.max(...row)));
    this.firstLink = graph.neighbours.length;
    this.firstCell = this.firstLink + links.length;
    const ends = members.map((_, vertex) => degree(graph, vertex));
    for (const { first, second } of links) for (const end of [first, second]) ends[end]++;
    this.ceiling = BARRED / 2 / ends.reduce((a, b) => Math.max(a, b), 1);

    this.floors = new Float64Array(this.firstCell + state.seating.occupancy.load.length);
    for (let vertex = 0; vertex < graph.vertexCount; vertex++) {
      for (let edge = graph.starts[vertex]; edge < graph.starts[vertex + 1]; edge++) {
        if (graph.neighbours[edge] < vertex) continue;
        this.floors[edge] = this.unit * (TUNING.edgeFlat + TUNING.edgePerStudent * graph.shared[edge]);
      }
    }
    this.floors.fill(this.unit * TUNING.link, this.firstLink, this.firstCell);
    this.floors.fill(this.unit * TUNING.seat, this.firstCell);
    this.levels = new Float64Array(this.floors.length);
    this.broken = new Int32Array(this.floors.length);
    this.reset();
  }

  reset(): void {
    this.restore(this.floors);
  }

  restore(levels: Float64Array): void {
    for (let constraint = 0; constraint < levels.length; constraint++) {
      if (levels[constraint] !== this.levels[constraint]) this.set(constraint, levels[constraint]);
    }
  }

  /** Lists what is broken, and returns how many. */
  findBroken(): number {
    const { times, seating, model } = this.state;
    const { starts, neighbours, vertexCount } = model.graph;
    const { periods } = times;
    let count = 0;
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      if (times.clashCount(vertex) === 0) continue;
      for (let edge = starts[vertex + 1] - 1; edge >= starts[vertex] && neighbours[edge] > vertex; edge--) {
        if (periods[neighbours[edge]] === periods[vertex]) this.broken[count++] = edge;
      }
    }
    for (let link = 0; link < model.links.length; link++) {
      if (times.isBroken(link)) this.broken[count++] = this.firstLink + link;
    }
    for (let cell = 0; cell < seating.occupancy.load.length; cell++) {
      if (seating.occupancy.excess(cell) > 0) this.broken[count++] = this.firstCell + cell;
    }
    return count;
  }

  /** Raises each of the first `count` broken constraints by a share of its weight, plus `flat`, but by at most `most`. */
  raise(count: number, share: number, flat: number, most = Infinity): void {
    let highest = 0;
    for (let i = 0; i < count; i++) {
      const constraint = this.broken[i];
      const perUnit = constraint < this.firstCell ? 1 : TUNING.seatHeat;
      const level = this.levels[constraint];
      this.set(constraint, level + Math.min(level * share + flat * perUnit, most * perUnit));
      highest = Math.max(highest, this.levels[constraint]);
    }
    // Weights that have all reached the ceiling could no longer tell one constraint from another.
    if (highest >= this.ceiling) this.relax(0.5);
  }

  /** Lets every weight sink by a share of its height above where it began. */
  relax(share: number): void {
    const { levels, floors } = this;
    for (let constraint = 0; constraint < levels.length; constraint++) {
      const height = levels[constraint] - floors[constraint];
      if (height > 0) this.set(constraint, levels[constraint] - height * share);
    }
  }

  /** A level rounded so that sums of weights are exact. A seat can be worth much less than the smallest cost. */
  weightOf(constraint: number): number {
    const level = this.levels[constraint];
    return constraint < this.firstCell ? Math.ceil(level) : Math.ceil(level * 64) / 64;
  }

  private set(constraint: number, level: number): void {
    const { times, seating } = this.state;
    this.levels[constraint] = Math.min(level, this.ceiling);
    const weight = this.weightOf(constraint);
    if (constraint < this.firstLink) times.weighEdge(constraint, weight);
    else if (constraint < this.firstCell) times.weighLink(constraint - this.firstLink, weight);
    else seating.occupancy.weigh(constraint - this.firstCell, weight);
  }
}
