// Hard rules are not walls to the search but prices. Each clash, link and room in a period has its own,
// which rises while it is broken and sinks otherwise, like a Lagrange multiplier. Large exams can then
// pass through small ones, where walls would freeze them early in poor places.
import { degree } from '../graph.ts';
import type { Scales } from './scales.ts';
import type { State } from './state.ts';
import { BARRED } from './times.ts';
import { FLOORS, WEIGHTS } from './tuning.ts';

/** The weights that stand above their floors. */
export interface RaisedWeights {
  constraints: Int32Array;
  levels: Float64Array;
}

/** Constraints are numbered: the graph's edges (each from its lower end), links, limits, then rooms' cells. */
export class Weights {
  /** The constraints that `findBroken` found. */
  readonly broken: Int32Array;
  readonly firstLimit: number;
  readonly firstCell: number;
  /** A cost that is typical of the problem, by which weights are sized. */
  readonly unit: number;

  private readonly state: State;
  private readonly levels: Float64Array;
  private readonly floors: Float64Array;
  private readonly firstLink: number;
  /** Keeps any vertex's sum of weights below BARRED. */
  private readonly ceiling: number;
  /** The constraints whose levels are above their floors. */
  private lifted: number[] = [];

  constructor(state: State, { stakes }: Scales) {
    const { graph, links, problem, members } = state.model;
    this.state = state;
    this.unit = Math.max(1, ...problem.pairCosts.map((row) => Math.max(...row)));
    this.firstLink = graph.neighbours.length;
    this.firstLimit = this.firstLink + links.length;
    this.firstCell = this.firstLimit + state.limits.constraints.length;
    const ends = members.map((_, vertex) => degree(graph, vertex));
    for (const { first, second } of links) for (const end of [first, second]) ends[end]++;
    this.ceiling = BARRED / 2 / ends.reduce((a, b) => Math.max(a, b), 1);

    const floors = new Float64Array(this.firstCell + state.seating.occupancy.cellCount);
    // Of two vertices, the one with less at stake can step aside, so its stake is a first guess at the price.
    const dodge = (a: number, b: number): number => FLOORS.dodge * Math.min(stakes[a], stakes[b]);
    for (let vertex = 0; vertex < graph.vertexCount; vertex++) {
      for (let edge = graph.starts[vertex]; edge < graph.starts[vertex + 1]; edge++) {
        const other = graph.neighbours[edge];
        if (other > vertex)
          floors[edge] =
            this.unit * (FLOORS.clash + FLOORS.clashingStudent * graph.shared[edge]) + dodge(vertex, other);
      }
    }
    links.forEach(
      ({ first, second }, link) =>
        (floors[this.firstLink + link] = this.unit * FLOORS.link + dodge(first, second)),
    );
    state.limits.constraints.forEach(
      ({ limit, item }, index) =>
        (floors[this.firstLimit + index] = this.unit * FLOORS.limit * limit.students(item)),
    );
    floors.fill(this.unit * FLOORS.seat, this.firstCell);

    this.floors = floors.map((floor) => Math.min(floor, this.ceiling / 4));
    this.levels = new Float64Array(floors.length);
    this.broken = new Int32Array(floors.length);
    this.floors.forEach((floor, constraint) => floor > 0 && this.set(constraint, floor));
  }

  raised(): RaisedWeights {
    const constraints = Int32Array.from(this.lifted);
    return {
      constraints,
      levels: new Float64Array(constraints).map((constraint) => this.levels[constraint]),
    };
  }

  /** Without an argument, every weight returns to its floor. */
  restore(raised?: RaisedWeights): void {
    this.relax(1);
    raised?.constraints.forEach((constraint, index) => this.lift(constraint, raised.levels[index]));
  }

  /** Lists what is broken, and returns how many. */
  findBroken(): number {
    const { times, seating, limits, model } = this.state;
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
    for (let index = 0; index < limits.constraints.length; index++) {
      if (limits.excess(index) > 0) this.broken[count++] = this.firstLimit + index;
    }
    for (let cell = 0; cell < seating.occupancy.cellCount; cell++) {
      if (seating.occupancy.excess(cell) > 0) this.broken[count++] = this.firstCell + cell;
    }
    return count;
  }

  /** Raises each of the first `count` broken constraints by a share of its weight, plus `flat`, but by at most `most`. */
  raise(count: number, share: number, flat: number, most = Infinity): void {
    let highest = 0;
    for (let i = 0; i < count; i++) {
      const constraint = this.broken[i];
      const scale = constraint < this.firstCell ? 1 : WEIGHTS.seatShare;
      const level = this.levels[constraint];
      this.lift(
        constraint,
        Math.min(this.ceiling, level + Math.min(level * share + flat * scale, most * scale)),
      );
      highest = Math.max(highest, this.levels[constraint]);
    }
    // Weights that had all reached the ceiling could no longer tell one constraint from another.
    if (highest >= this.ceiling) this.relax(0.5);
  }

  /** Makes every rule too dear to break. */
  raiseToWalls(): void {
    this.floors.forEach((floor, constraint) => floor > 0 && this.lift(constraint, this.ceiling / 2));
  }

  /** Lets every weight sink by a share of its height above its floor. */
  relax(share: number): void {
    const { levels, floors } = this;
    this.lifted = this.lifted.filter((constraint) => {
      const height = (levels[constraint] - floors[constraint]) * (1 - share);
      const matters = height > floors[constraint] / 100;
      this.set(constraint, floors[constraint] + (matters ? height : 0));
      return matters;
    });
  }

  /** A level rounded so that sums of weights are exact. A seat can be worth much less than the smallest cost. */
  weightOf(constraint: number): number {
    const level = this.levels[constraint];
    return constraint < this.firstCell ? Math.ceil(level) : Math.ceil(level * 64) / 64;
  }

  private lift(constraint: number, level: number): void {
    if (this.levels[constraint] === this.floors[constraint] && level > this.floors[constraint])
      this.lifted.push(constraint);
    this.set(constraint, level);
  }

  private set(constraint: number, level: number): void {
    const { times, seating, limits } = this.state;
    this.levels[constraint] = level;
    const weight = this.weightOf(constraint);
    if (constraint < this.firstLink) times.weighEdge(constraint, weight);
    else if (constraint < this.firstLimit) times.weighLink(constraint - this.firstLink, weight);
    else if (constraint < this.firstCell) limits.weigh(constraint - this.firstLimit, weight);
    else seating.occupancy.weigh(constraint - this.firstCell, weight);
  }
}
