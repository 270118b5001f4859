// The search for short chains of moves that make a blocked move work. The exams in its way are taken out
// and put in other periods, which may take out more. Shorter chains are looked at first. Seats are costly
// to work out, so only a chain whose times are sound is tried in full.
import { type Finding, isFault, unitCost } from './finding.ts';
import type { Layout } from './layout.ts';
import { timeFindings } from './time-findings.ts';
import { placingsFor, type Trial, tryMoves } from './trial.ts';
import type { Move } from './types.ts';

/** Besides the one that was asked for. Exams that move together count as one. */
export const MOST_OTHERS = 4;
/** Where any one of many exams could give way, so many are tried. */
const MOST_CULPRITS = 6;
/** Of chains that move the same exams, and of all. */
const MOST_ALIKE = 3;
const MOST_CHAINS = 12;
/** Work is counted in students and neighbours looked at, not in time, so that every machine answers alike. */
const MOST_WORK = 600_000;
const WORK_OF_A_STEP = 20;
const WORK_OF_A_TRIAL = 3000;

export interface Chain {
  moves: Move[];
  trial: Trial;
}

interface Attempt {
  layout: Layout;
  moves: Move[];
  /** Every paper that has been taken out or moved. */
  touched: number[];
  /** One paper of each group that is out and still needs a period. */
  waiting: number[];
  /** Faults for which nothing has been taken out yet. */
  open: Finding[];
  /** The fewest other exams that it will have moved in the end. */
  length: number;
  cost: number;
}

export class ChainSearch {
  private readonly start: Layout;
  private readonly queue: Attempt[] = [];
  private readonly chains: Chain[] = [];
  private readonly tried = new Set<string>();
  private readonly alike = new Map<string, number>();
  private work = 0;

  constructor(start: Layout) {
    this.start = start;
  }

  /** `asked` is the trial of the move alone. */
  run(move: Move, asked: Trial): Chain[] {
    const layout = this.start.with(
      placingsFor(this.start, this.start.ground.paperNamed(move.exam), move.period),
    );
    this.add({ layout, moves: [move], touched: [...asked.movers], waiting: [], open: asked.faults, cost: 0 });
    while (this.queue.length > 0 && this.work < MOST_WORK && this.chains.length < MOST_CHAINS) {
      const next = this.takeNext();
      if ((this.alike.get(examsKey(next)) ?? 0) >= MOST_ALIKE) continue;
      if (next.open.length > 0) this.takeOut(next);
      else if (next.waiting.length > 0) this.putBack(next);
      else this.tryInFull(next);
    }
    return this.chains;
  }

  private takeNext(): Attempt {
    const { queue } = this;
    const todo = ({ length, moves }: Attempt): number => length - moves.length;
    let best = 0;
    queue.forEach((a, at) => {
      const b = queue[best];
      if ((a.length - b.length || todo(a) - todo(b) || a.cost - b.cost) < 0) best = at;
    });
    return queue.splice(best, 1)[0];
  }

  /** Drops a chain that cannot be finished within the limit. */
  private add(attempt: Omit<Attempt, 'length'>): void {
    const choices = attempt.open.map((fault) => ({
      fault,
      culprits: this.culpritsOf(fault, attempt.touched),
    }));
    choices.sort((a, b) => a.culprits.length - b.culprits.length);
    if (choices[0]?.culprits.length === 0) return;
    // Faults that have no culprit in common each need a move of their own.
    const counted = new Set<number>();
    let length = attempt.moves.length - 1 + attempt.waiting.length;
    for (const { culprits } of choices) {
      if (culprits.some((paper) => counted.has(paper))) continue;
      for (const paper of culprits.flatMap((culprit) => this.start.ground.groupOf(culprit)))
        counted.add(paper);
      if (++length > MOST_OTHERS) return;
    }
    this.queue.push({ ...attempt, open: choices.map(({ fault }) => fault), length });
  }

  private culpritsOf({ papers, rivals = [] }: Finding, touched: readonly number[]): number[] {
    const { start } = this;
    return [...new Set([...papers, ...rivals])].filter(
      (paper) =>
        !touched.includes(paper) && !start.ground.groupOf(paper).some((member) => start.isPinned(member)),
    );
  }

  private takeOut(attempt: Attempt): void {
    const { ground } = this.start;
    const [fault] = attempt.open;
    const size = (paper: number): number => ground.frame.papers[paper].candidates.length;
    // The smallest exam that frees enough comes first, and failing that the largest.
    const rank = (paper: number): number => (size(paper) >= fault.count ? -1 / size(paper) : 1 / size(paper));
    const culprits = this.culpritsOf(fault, attempt.touched).sort((a, b) => rank(a) - rank(b) || a - b);
    for (const paper of culprits.slice(0, MOST_CULPRITS)) {
      const group = ground.groupOf(paper);
      this.work += WORK_OF_A_STEP;
      this.add({
        ...attempt,
        layout: attempt.layout.with(group.map((member) => [member, undefined])),
        touched: [...attempt.touched, ...group],
        waiting: [...attempt.waiting, paper].sort((a, b) => size(b) - size(a)),
        open: attempt.open.filter(
          ({ papers, rivals = [] }) =>
            !group.some((member) => papers.includes(member) || rivals.includes(member)),
        ),
      });
    }
  }

  private putBack(attempt: Attempt): void {
    const { ground } = this.start;
    const [paper, ...waiting] = attempt.waiting;
    const [group, home] = [ground.groupOf(paper), this.start.at(paper)!];
    const findingsIn = (layout: Layout, slot: number): Finding[] => {
      for (const member of group) {
        const students = ground.windows.length > 0 ? ground.frame.papers[member].candidates.length : 0;
        this.work += WORK_OF_A_STEP + ground.overlapsOf(member).length + 3 * students;
      }
      return timeFindings(layout, group, [slot]).filter(({ papers }) =>
        papers.some((each) => group.includes(each)),
      );
    };
    const costAtHome = costOf(
      findingsIn(attempt.layout.with(group.map((member) => [member, this.start.at(member)])), home.slot),
    );
    ground.frame.slots.forEach(({ periods }, slot) => {
      for (const { name: period } of slot === home.slot ? [] : periods) {
        const layout = attempt.layout.with(placingsFor(this.start, paper, period));
        const findings = findingsIn(layout, slot);
        this.add({
          layout,
          moves: [...attempt.moves, { exam: ground.frame.papers[paper].exam.code, period }],
          touched: attempt.touched,
          waiting,
          open: findings.filter(isFault),
          cost: attempt.cost + costOf(findings) - costAtHome,
        });
      }
    });
  }

  private tryInFull(attempt: Attempt): void {
    const { moves } = attempt;
    const key = JSON.stringify(moves.map(({ exam, period }) => JSON.stringify([exam, period])).sort());
    if (this.tried.has(key)) return;
    this.tried.add(key);
    this.work += WORK_OF_A_TRIAL;
    const trial = tryMoves(this.start, moves);
    if (trial.faults.length > 0) return this.add({ ...attempt, open: trial.faults });
    this.chains.push({ moves, trial });
    this.alike.set(examsKey(attempt), (this.alike.get(examsKey(attempt)) ?? 0) + 1);
  }
}

const examsKey = ({ touched }: Attempt): string => touched.toSorted((a, b) => a - b).join();

function costOf(findings: readonly Finding[]): number {
  return findings.reduce(
    (sum, finding) => sum + (isFault(finding) ? 0 : finding.count * unitCost(finding)),
    0,
  );
}
