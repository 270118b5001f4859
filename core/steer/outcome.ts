import { compareText } from '../collections.ts';
import { blocksOf, blockSummary } from './blocks.ts';
import { effectsOf } from './effects.ts';
import { differing, type Trial } from './trial.ts';
import type { Outcome } from './types.ts';

export function outcomeOf(trial: Trial): Outcome {
  const { before, after, movers } = trial;
  const [blocks, worded] = [blocksOf(trial), effectsOf(trial)];
  const cost = worded.reduce((sum, { effect }) => sum + effect.cost, 0);
  // The summary must not promise a gain where the whole is a loss.
  const telling = worded.find(({ effect }) => Math.sign(effect.cost) === Math.sign(cost));
  const unchanged = worded.length > 0 ? 'No change overall' : 'No change';
  return {
    blocks,
    effects: worded.map(({ effect }) => effect),
    summary: blocks.length > 0 ? blockSummary(blocks) : (telling?.summary ?? unchanged),
    cost,
    reroomed: after.ground
      .codesOf(differing(before, after).filter((paper) => !movers.includes(paper)))
      .sort(compareText),
  };
}
