// What dropping an exam in each period would do.
import { blockSummary } from './blocks.ts';
import { roomsOf } from './bookings.ts';
import type { Layout } from './layout.ts';
import { outcomeOf } from './outcome.ts';
import { timeFindings } from './time-findings.ts';
import { compare, placingsFor, tryMoves } from './trial.ts';
import type { Hint, Hints, Outcome, Tone } from './types.ts';
import { isOpen, verdictOf } from './verdict.ts';

export function hintsFor(layout: Layout, exam: string, current: string | undefined): Hints {
  const { ground } = layout;
  const paper = ground.frame.paperIndex.get(exam);
  if (paper === undefined) return { exam, movesWith: [], hints: [], verdict: () => `Nobody sits ${exam}.` };
  const group = ground.groupOf(paper);
  const hints = ground.frame.slots
    .flatMap(({ periods }) => periods)
    .map(({ name: period }): Hint => {
      const isCurrent = period === current;
      const inFull = once((): Hint => {
        const trial = isCurrent ? compare(layout, layout, group) : tryMoves(layout, [{ exam, period }]);
        const outcome = outcomeOf(trial);
        if (isCurrent && outcome.blocks.length === 0) outcome.summary = 'Here now';
        const tone = isCurrent ? 'current' : toneOf(outcome);
        return { ...outcome, period, isCurrent, tone, isBest: false, rooms: roomsOf(trial.after, paper) };
      });
      const summary = isCurrent ? undefined : plainBlock(layout, paper, period);
      return summary ? blockedHint(period, summary, inFull) : inFull();
    });
  const [best] = hints
    .filter(isOpen)
    .sort((a, b) => a.cost - b.cost || a.reroomed.length - b.reroomed.length);
  if (best) best.isBest = true;
  const pinned = ground.codesOf(group.filter((member) => layout.isPinned(member)));
  return {
    exam,
    movesWith: ground.codesOf(group).filter((code) => code !== exam),
    hints,
    verdict: (inWords) => verdictOf(hints, pinned, exam, ground, inWords),
  };
}

function once<Result>(compute: () => Result): () => Result {
  let result: Result | undefined;
  return () => (result ??= compute());
}

/** The summary of a move that is too long or clashes, which is known without finding seats. */
function plainBlock(layout: Layout, paper: number, period: string): string | undefined {
  const group = layout.ground.groupOf(paper);
  // A delay may make clashes between other papers, which only a full trial sees.
  if (group.some((member) => layout.ground.excused[member].length > 0)) return undefined;
  const findings = timeFindings(layout.with(placingsFor(layout, paper, period)), group, []);
  const faults = (['too long', 'clash'] as const).flatMap((kind) =>
    findings.filter((finding) => finding.kind === kind).map(({ students }) => ({ kind, students })),
  );
  return faults.length > 0 ? blockSummary(faults) : undefined;
}

/** Most periods are closed to a large exam, and a cell shows only the summary, so the rest waits until it is read. */
function blockedHint(period: string, summary: string, inFull: () => Hint): Hint {
  return {
    period,
    summary,
    tone: 'blocked',
    isCurrent: false,
    isBest: false,
    get blocks() {
      return inFull().blocks;
    },
    get effects() {
      return inFull().effects;
    },
    get cost() {
      return inFull().cost;
    },
    get reroomed() {
      return inFull().reroomed;
    },
    get rooms() {
      return inFull().rooms;
    },
  };
}

function toneOf({ blocks, cost }: Outcome): Tone {
  if (blocks.length > 0) return 'blocked';
  return cost === 0 ? 'same' : cost < 0 ? 'better' : 'worse';
}
