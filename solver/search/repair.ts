// Makes a timetable valid: by moving what is in trouble, or failing that by leaving exams out.
import { degree, neighboursOf } from '../graph.ts';
import { FORBIDDEN } from '../problem.ts';
import { FROZEN } from './cooling.ts';
import type { Effort } from './effort.ts';
import { relocate } from './moves/relocate.ts';
import type { Noise } from './noise.ts';
import type { State } from './state.ts';
import type { Weights } from './weights.ts';

/** Weights grow by this share, so that cheap cures come first, but never by more than some units at once. */
const GROWTH = 0.3;
const MOST_UNITS = 200;

export class Repair {
  private readonly state: State;
  private readonly weights: Weights;
  private readonly noise: Noise;
  private readonly hardestFirst: number[];

  constructor(state: State, weights: Weights, noise: Noise) {
    this.state = state;
    this.weights = weights;
    this.noise = noise;
    const { graph, periodCosts } = state.model;
    const hardness = periodCosts.map(
      (costs, vertex) => (1 + degree(graph, vertex)) / costs.filter((cost) => cost !== FORBIDDEN).length,
    );
    this.hardestFirst = hardness.map((_, vertex) => vertex).sort((a, b) => hardness[b] - hardness[a]);
  }

  unplaced(): number[] {
    return this.hardestFirst.filter((vertex) => !this.state.isPlaced(vertex));
  }

  place(vertex: number): void {
    relocate(this.state, this.noise, vertex, FROZEN);
  }

  /** Moves troubled vertices and raises the weights of repeat offenders. True once nothing is broken. */
  run(effort: Effort, onFewestBroken?: () => void): boolean {
    const { state, weights } = this;
    const { vertexCount } = state.model.graph;
    let fewest = Infinity;
    for (let broken; (broken = weights.findBroken()) > 0;) {
      if (broken < fewest) onFewestBroken?.();
      fewest = Math.min(fewest, broken);
      if (effort.spent() >= 1) return false;
      weights.raise(broken, GROWTH, 0, MOST_UNITS * weights.unit);
      // Looking through the vertices takes about as long as a few of them take to move.
      effort.iterations += vertexCount / 20;
      for (let vertex = 0; vertex < vertexCount; vertex++) {
        if (!state.isTroubled(vertex)) continue;
        this.place(vertex);
        effort.iterations++;
      }
    }
    return true;
  }

  /** Leaves out troubled vertices, those that free the most others first, then takes back any that fit after all. */
  leaveOutTroubled(): void {
    const { state } = this;
    const { members, problem, vertexOf } = state.model;
    const required = new Set(problem.required.map((exam) => vertexOf[exam]));
    const absenceOf = (vertex: number): number =>
      members[vertex].reduce((sum, exam) => sum + (problem.absenceCosts?.[exam] ?? 0), 0);
    const troubled = this.hardestFirst
      .filter((vertex) => state.isTroubled(vertex))
      .map((vertex) => ({ vertex, worth: (1 + state.times.clashCount(vertex)) / members[vertex].length }))
      .sort(
        (a, b) =>
          Number(required.has(a.vertex)) - Number(required.has(b.vertex)) ||
          b.worth - a.worth ||
          absenceOf(a.vertex) - absenceOf(b.vertex),
      );
    for (const { vertex } of troubled) if (state.isTroubled(vertex)) state.remove(vertex);
    this.placeWhatFits();
  }

  placeWhatFits(): void {
    const { state } = this;
    const { times, model } = state;
    for (const vertex of this.unplaced().reverse()) {
      const taken = new Set(neighboursOf(model.graph, vertex).map((neighbour) => times.periods[neighbour]));
      const open = model.periodCosts[vertex]
        .flatMap((cost, period) => (cost === FORBIDDEN || taken.has(period) ? [] : [period]))
        .sort((a, b) => times.costAt(vertex, a) - times.costAt(vertex, b));
      for (const period of open) {
        state.choose(vertex, period);
        times.move(vertex, period);
        if (!state.isTroubled(vertex)) break;
        state.remove(vertex);
      }
    }
  }
}
