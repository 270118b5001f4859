// The best few ways to make a blocked move work, or why there is none.
import { counted, listed } from '../season/wording.ts';
import { blocksOf } from './blocks.ts';
import { ChainSearch, MOST_OTHERS } from './chains.ts';
import type { Layout } from './layout.ts';
import { outcomeOf } from './outcome.ts';
import { changeOf, type Trial, tryMoves } from './trial.ts';
import type { Block, Move, Suggestion, Suggestions } from './types.ts';

const MOST_SUGGESTIONS = 3;
/** Disturbing one more exam weighs as much as two students with two exams in a day. */
const COST_OF_A_MOVE = 100;

export function suggestionsFor(layout: Layout, move: Move): Suggestions {
  const asked = tryMoves(layout, [move]);
  const obstacle = obstacleTo(layout, move, asked);
  if (obstacle) return { chains: [], reason: obstacle };
  const found =
    asked.faults.length === 0 ? [{ moves: [move], trial: asked }] : new ChainSearch(layout).run(move, asked);

  const weight = ({ cost, moves }: Suggestion): number => cost + COST_OF_A_MOVE * moves.length;
  const all = found
    .map(({ moves, trial }) => ({ ...outcomeOf(trial), moves, change: changeOf(trial) }))
    .sort((a, b) => weight(a) - weight(b));
  const chains = all.filter((chain) => !all.some((other) => other !== chain && isLongerFormOf(chain, other)));
  return { chains: chains.slice(0, MOST_SUGGESTIONS), reason: chains.length > 0 ? null : whyNone(asked) };
}

/** Whether a chain only adds needless moves to another. */
function isLongerFormOf(chain: Suggestion, other: Suggestion): boolean {
  return other.moves.every((a) => chain.moves.some((b) => a.exam === b.exam && a.period === b.period));
}

/** What would block the move even if every exam that may move were out of the way. */
function obstacleTo(layout: Layout, move: Move, { movers, faults }: Trial): string | undefined {
  const { ground } = layout;
  const pinned = ground.codesOf(movers.slice(1).filter((paper) => layout.isPinned(paper)));
  if (pinned.length > 0) return `${move.exam} must start with ${arePinned(pinned)}.`;
  if (faults.length === 0) return undefined;

  const others = [...ground.frame.papers.keys()].filter((paper) => !movers.includes(paper));
  const blockWithout = (gone: readonly number[]): Block | undefined =>
    blocksOf(tryMoves(layout.with(gone.map((paper) => [paper, undefined])), [move]))[0];
  const held = blockWithout(
    others.filter((paper) => !ground.groupOf(paper).some((each) => layout.isPinned(each))),
  );
  if (!held) return undefined;
  const own = blockWithout(others);
  if (own) return `Moving other exams would not help. ${own.sentence}`;
  const holders = held.exams.flatMap((code) => ground.groupOf(ground.paperNamed(code)));
  const pins = ground.codesOf(holders.filter((paper) => layout.isPinned(paper)));
  return pins.length > 0 ? `The way is blocked by ${arePinned(pins)}. ${held.sentence}` : undefined;
}

const arePinned = (codes: readonly string[]): string =>
  `${listed(codes)}, which ${codes.length === 1 ? 'is' : 'are'} pinned`;

function whyNone({ faults, movers, after: { ground } }: Trial): string {
  const clashing = faults
    .flatMap(({ kind, papers }) => (kind === 'clash' ? papers : []))
    .filter((paper) => !movers.includes(paper));
  const groups = new Set(clashing.map((paper) => Math.min(...ground.groupOf(paper))));
  return groups.size > MOST_OTHERS
    ? `It clashes with ${counted(new Set(clashing).size, 'exam')} there, and a suggestion moves at most ${MOST_OTHERS}.`
    : `No way was found that moves at most ${MOST_OTHERS} other exams.`;
}
