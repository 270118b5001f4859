// A cost that no complete timetable can beat, from dealing each edge's students among cliques.
import { type Budget, type Clock, Effort, shareOf } from '../search/effort.ts';
import { leastByExamCount, type Prices } from './calendar.ts';
import { type CliqueSpread, spreadClique } from './clique-spread.ts';
import { Packing } from './packing.ts';
import type { SpreadModel } from './spread-model.ts';

export interface SpreadBound {
  least: number;
  /** Sets of exams that all share students, and what each adds to the bound. The largest come first. */
  pieces: { exams: number[]; least: number }[];
}

const MOST_STEPS = 500;
/** A clique takes only this share of its lightest edge at a time, so that overlapping ones all get some. */
const BITE = 0.25;

/** An iteration is one clique grown, or one step of an exact search. Stopping early only weakens the bound. */
export function spreadBound(model: SpreadModel, prices: Prices, budget: Budget, clock: Clock): SpreadBound {
  // Large cliques usually make better use of an edge, but not when students' exams are confined to few days.
  const byStudents = new Dealer(model, prices, new Effort(shareOf(budget, 0.4), clock));
  byStudents.dealStudents();
  byStudents.dealLargeCliques();
  byStudents.dealConfinedCliques();
  const byCliques = new Dealer(model, prices, new Effort(shareOf(budget, 0.6), clock));
  byCliques.dealLargeCliques();
  byCliques.dealStudents();
  byCliques.dealConfinedCliques();

  const { total, pieces } = (byCliques.packing.total > byStudents.packing.total ? byCliques : byStudents)
    .packing;
  return {
    least: total,
    pieces: pieces
      .map(({ vertices, least }) => ({ exams: vertices.flatMap((vertex) => model.groups[vertex]), least }))
      .sort((a, b) => b.least - a.least),
  };
}

class Dealer {
  readonly packing: Packing;
  private readonly model: SpreadModel;
  private readonly prices: Prices;
  private readonly effort: Effort;
  private readonly leastByCount: number[];

  constructor(model: SpreadModel, prices: Prices, effort: Effort) {
    this.packing = new Packing(model.graph);
    this.model = model;
    this.prices = prices;
    this.effort = effort;
    this.leastByCount = leastByExamCount(model.calendar, prices);
  }

  /** Each student's own exams are a clique. */
  dealStudents(): void {
    const { days, cohorts } = this.model;
    const known = new Map<string, number>();
    for (const { exams, size } of cohorts) {
      let each = this.leastFor(exams.length);
      if (exams.some((vertex) => this.isConfined(vertex)) && this.effort.spent() < 1) {
        const ordered = exams.toSorted((a, b) => days[a].length - days[b].length);
        const key = ordered.map((vertex) => (this.isConfined(vertex) ? days[vertex].join() : '')).join(';');
        const ones = ordered.map((_, index) => new Array<number>(index).fill(1));
        const exact = known.get(key) ?? this.solve(ordered, ones).least;
        known.set(key, exact);
        each = Math.max(each, exact);
      }
      const students = each > 0 ? Math.min(size, ...this.packing.weightsOf(exams).flat()) : 0;
      if (students > 0) this.packing.take(exams, students, students * each);
    }
  }

  /** A clique costs what one student with all its exams would. The largest pay most for each edge. */
  dealLargeCliques(): void {
    const startsBySize = this.leastByCount.map((): number[] => []);
    const grow = (start: number): number[] => {
      this.effort.iterations++;
      return this.packing.heavyClique(start).slice(0, startsBySize.length - 1);
    };
    for (let start = 0; start < this.model.groups.length && this.effort.spent() < 0.5; start++)
      startsBySize[grow(start).length].push(start);

    for (let size = startsBySize.length - 1; this.leastFor(size) > 0; size--) {
      for (const start of startsBySize[size]) {
        if (this.effort.spent() >= 1) return;
        const clique = grow(start);
        startsBySize[Math.min(size, clique.length)].push(start);
        if (clique.length < size) continue;
        const students = Math.ceil(BITE * Math.min(...this.packing.weightsOf(clique).flat()));
        this.packing.take(clique, students, students * this.leastFor(clique.length));
      }
    }
  }

  /** Cliques too small to cost anything in the whole season may still do so in the days open to them. */
  dealConfinedCliques(): void {
    const { days } = this.model;
    for (let start = 0; start < days.length && this.effort.spent() < 1; start++) {
      if (!this.isConfined(start)) continue;
      const clique = this.packing
        .heavyClique(start, (vertex) => this.isConfined(vertex))
        .sort((a, b) => days[a].length - days[b].length);
      const { solved, least } = this.solve(clique, this.packing.weightsOf(clique));
      if (least > 0) this.packing.take(clique.slice(0, solved), Infinity, least);
    }
  }

  private solve(clique: number[], weights: number[][]): CliqueSpread {
    const days = clique.map((vertex) => this.model.days[vertex]);
    const spread = spreadClique({ days, weights }, this.model.calendar, this.prices, MOST_STEPS);
    this.effort.iterations += spread.steps;
    return spread;
  }

  private leastFor(examCount: number): number {
    return this.leastByCount[Math.min(examCount, this.leastByCount.length - 1)];
  }

  private isConfined(vertex: number): boolean {
    return this.model.days[vertex].length < this.model.calendar.periodCounts.length;
  }
}
