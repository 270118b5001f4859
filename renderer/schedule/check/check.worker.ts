import { checkSeason, type Feasibility } from '../../../core/feasibility/check-season.ts';
import type { Season } from '../../../core/season/model.ts';
import { messageOf } from '../../bridge.ts';

export type CheckReply = Partial<Feasibility> | { failure: string };

/** Most seasons need about half of it. */
const BUDGET = { seconds: 8 };
const reply = (message: CheckReply): void => postMessage(message);

addEventListener('message', ({ data }: MessageEvent<string>) => {
  try {
    for (const answer of checkSeason(JSON.parse(data) as Season, BUDGET, () => performance.now() / 1000))
      reply(answer);
  } catch (error) {
    reply({ failure: messageOf(error) });
  }
});
