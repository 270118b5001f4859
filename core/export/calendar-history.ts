// Every event that has ever been published, as it now stands. Nothing in an owner's history depends on a
// version that changed nothing for them, which is what keeps their calendar the same, byte for byte.
import { groupBy } from '../collections.ts';
import type { Season } from '../season/model.ts';
import { toldIn } from '../versions/difference.ts';
import { type Audience, eventsIn, type OwnEvent } from './calendar-events.ts';
import type { EventContent } from './icalendar.ts';

interface PublishedEvent {
  content: EventContent;
  isCancelled: boolean;
  /** The number of the version that last changed it. */
  version: number;
}

export interface History {
  /** The number of the version that gave the owner a first event. */
  since: number;
  /** By key. */
  events: Map<string, PublishedEvent>;
}

/** By owner. */
export function histories(season: Season, audience: Audience): Map<string, History> {
  const all = new Map<string, History>();
  const ownerOf = ({ owner }: OwnEvent): string => owner;

  for (const { number: version } of season.versions) {
    const [before, after] = [toldIn(season, version - 1), toldIn(season, version)];
    const current = groupBy(eventsIn(after, audience, before), ownerOf);
    for (const { owner, key } of eventsIn(before, audience, after)) {
      if (current.get(owner)?.some((event) => event.key === key)) continue;
      const { events } = all.get(owner)!;
      events.set(key, { content: events.get(key)!.content, isCancelled: true, version });
    }
    for (const [owner, own] of current) {
      if (!all.has(owner)) all.set(owner, { since: version, events: new Map() });
      const { events } = all.get(owner)!;
      for (const { key, content } of own) {
        const known = events.get(key);
        if (!known || known.isCancelled || !isSameContent(known.content, content))
          events.set(key, { content, isCancelled: false, version });
      }
    }
  }
  return all;
}

function isSameContent(a: EventContent, b: EventContent): boolean {
  return (
    a.start === b.start &&
    a.end === b.end &&
    a.summary === b.summary &&
    a.location === b.location &&
    a.description === b.description
  );
}
