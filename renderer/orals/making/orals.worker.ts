import { type Aim, type OralsPlan, planOrals } from '../../../core/orals/plan-orals.ts';
import type { Season } from '../../../core/season/model.ts';

export interface OralsTask {
  season: Season;
  aim: Aim;
  seconds: number;
  seed: number;
}

export type OralsReply = { plan: OralsPlan } | { failure: string };

const reply = (message: OralsReply): void => postMessage(message);

addEventListener('message', ({ data }: MessageEvent<string>) => {
  const { season, aim, seconds, seed } = JSON.parse(data) as OralsTask;
  try {
    reply({
      plan: planOrals(season, { aim, seed, budget: { seconds }, clock: () => performance.now() / 1000 }),
    });
  } catch (error) {
    reply({ failure: error instanceof Error ? error.message : String(error) });
  }
});
