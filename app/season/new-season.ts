import { createHash, randomUUID } from 'node:crypto';
import { emptySeason, type Season } from '../../core/season/model.ts';
import { inTimeOrder } from '../../core/season/time.ts';

/** An empty season with an identity of its own, in this computer's time zone. */
export function newSeason(title: string): Season {
  return emptySeason({
    uid: randomUUID(),
    title,
    timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone,
  });
}

/** For a season that is made afresh at each run, and whose calendar events should be the same ones each time. */
export function withLastingUid(season: Season): Season {
  const { settings } = season;
  const periods = season.periods.length > 0 ? season.periods : season.meetingPeriods;
  const traits = [settings.institution, settings.title, inTimeOrder(periods).at(0)?.date];
  const uid = createHash('sha256').update(JSON.stringify(traits)).digest('hex').slice(0, 32);
  return { ...season, settings: { ...settings, uid } };
}
