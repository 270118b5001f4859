import { randomUUID } from 'node:crypto';
import { emptySeason, type Season } from '../../core/season/model.ts';

/** An empty season with an identity of its own, in this computer's time zone. */
export function newSeason(title: string): Season {
  return emptySeason({
    uid: randomUUID(),
    title,
    timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone,
  });
}
