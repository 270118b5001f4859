import { checkSeason, type Feasibility } from '../../../core/feasibility/check-season.ts';
import { decodeSeason, type EncodedSeason } from '../../../core/season/encoded.ts';
import { unpackSeason } from '../../../core/season/packed.ts';
import { messageOf } from '../../bridge.ts';

export type CheckReply = Partial<Feasibility> | { failure: string };

/** Most seasons need about half of it. */
const BUDGET = { seconds: 8 };
const reply = (message: CheckReply): void => postMessage(message);

addEventListener('message', ({ data }: MessageEvent<EncodedSeason>) => {
  try {
    const season = unpackSeason(decodeSeason(data));
    for (const answer of checkSeason(season, BUDGET, () => performance.now() / 1000)) reply(answer);
  } catch (error) {
    reply({ failure: messageOf(error) });
  }
});
