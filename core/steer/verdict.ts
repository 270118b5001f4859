// The answer to "Why here?" in a sentence or two.
import type { Rule } from '../rules/rule.ts';
import { ruleSentence } from '../rules/sentences.ts';
import type { Period } from '../season/model.ts';
import { counted, listed } from '../season/wording.ts';
import type { Ground } from './ground.ts';
import type { Block, Hint } from './types.ts';

/** A gain below this is slight: less than five students spared two exams in a day. */
const CLEAR_GAIN = 250;

export const isOpen = ({ tone }: Hint): boolean => tone !== 'current' && tone !== 'blocked';

const inLowerCase = (summary: string): string => summary[0].toLowerCase() + summary.slice(1);

export function verdictOf(
  hints: readonly Hint[],
  pinned: readonly string[],
  exam: string,
  ground: Ground,
  inWords: (period: Period) => string,
): string {
  const { musts } = ground.frame;
  const when = ({ period }: Hint): string => inWords(ground.periodNamed(period).period);
  const [current, best] = [hints.find(({ isCurrent }) => isCurrent), hints.find(({ isBest }) => isBest)];
  const others = hints.filter(({ isCurrent }) => !isCurrent);
  if (hints.length === 0) return 'The season has no periods.';
  if (!current)
    return best ? `It has no period yet, and ${when(best)} would be best.` : whyNone(others, '', musts);
  if (current.blocks.length > 0) {
    const remedy = best ? `${when(best)} is free of faults` : 'every other period is blocked too';
    return `It has a fault here (${inLowerCase(current.summary)}), and ${remedy}.`;
  }
  const judgement = againstOthers(others, best, musts, when);
  if (pinned.length === 0) return judgement;
  const hold = pinned.includes(exam)
    ? 'Pinned.'
    : `It starts with ${listed(pinned)}, which a pin holds here.`;
  return `${hold} ${judgement}`;
}

function againstOthers(
  others: readonly Hint[],
  best: Hint | undefined,
  musts: readonly Rule[],
  when: (hint: Hint) => string,
): string {
  if (others.length === 0) return 'There is no other period.';
  if (!best) return whyNone(others, 'other ', musts);
  if (best.cost < 0)
    return `${when(best)} would be ${-best.cost < CLEAR_GAIN ? 'slightly ' : ''}better: ${inLowerCase(best.summary)}.`;
  if (best.cost === 0) return `No period is better, though ${when(best)} would do as well.`;
  const open = others.filter(isOpen).length;
  return open === 1
    ? `Only ${when(best)} is also possible, and it would be worse: ${inLowerCase(best.summary)}.`
    : `This is the best of ${counted(open + 1, 'possible period')}; the next, ${when(best)}, would mean ${inLowerCase(best.summary)}.`;
}

function whyNone(hints: readonly Hint[], other: string, musts: readonly Rule[]): string {
  const isEverywhere = (test: (block: Block) => boolean): boolean =>
    hints.every(({ blocks }) => blocks.some(test));
  const rule = musts.find(({ id }) => isEverywhere(({ ruleId }) => ruleId === id));
  if (rule) return `Every ${other}period breaks a must: ${ruleSentence(rule)}`;
  if (isEverywhere(({ kind }) => kind === 'too long')) return `No ${other}period is long enough.`;
  if (isEverywhere(({ kind }) => kind === 'clash')) return `No ${other}period is free of clashes.`;
  if (isEverywhere(({ kind }) => kind === 'seats')) return `No ${other}period has enough seats.`;
  const names = { clash: 'a clash', 'too long': 'its length', rule: 'a must', seats: 'a lack of seats' };
  const causes = new Set(hints.map(({ blocks }) => names[blocks[0].kind]));
  return `Every ${other}period is blocked, by ${listed([...causes], 'or')}.`;
}
