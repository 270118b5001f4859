// One .ics file for each student, room, invigilator, group or examiner. Times are UTC instants, which every calendar
// program reads alike.
import { compareText, groupBy } from '../collections.ts';
import type { Season } from '../season/model.ts';
import { publicationOf } from '../versions/publication.ts';
import { toldToday } from '../versions/today.ts';
import { type Audience, eventsIn } from './calendar-events.ts';
import { histories } from './calendar-history.ts';
import { fileNames } from './file-names.ts';
import { type CalendarEvent, calendarText } from './icalendar.ts';

export { type Audience, AUDIENCES } from './calendar-events.ts';

interface CalendarFile {
  /** A student's ID, or any other owner's name. */
  owner: string;
  /** Such as `00410001.ics`. */
  fileName: string;
  text: string;
}

/** The files are made one at a time, in order of owner, so that a large season's are never all in memory. */
export interface Calendars extends Iterable<CalendarFile> {
  count: number;
}

interface Calendar {
  owner: string;
  /** The version in which the owner first had one. */
  since: number;
  title: string;
  events: (Omit<CalendarEvent, 'uid'> & { key: string })[];
}

/** The format demands a stamp, and a draft has no time of its own. */
const DRAFT_STAMP = Date.UTC(2000, 0, 1);

/** A calendar must hold an event, so there is none for an owner who has never had one. */
export function calendarsOf(season: Season, audience: Audience): Calendars {
  const { isDraft } = publicationOf(season);
  const calendars = (isDraft ? drafted : published)(season, audience);
  calendars.sort((a, b) => compareText(a.owner, b.owner));
  const names = lastingFileNames(calendars);
  const series = [season.settings.uid, ...(isDraft ? ['draft'] : []), audience];

  return {
    count: calendars.length,
    *[Symbol.iterator]() {
      for (const { owner, title, events } of calendars) {
        const identified = events
          .sort((a, b) => a.content.start - b.content.start || compareText(a.key, b.key))
          .map((event) => ({ ...event, uid: uidOf([...series, owner, event.key]) }));
        const name = audience === 'students' ? title : `${title}: ${owner}`;
        yield { owner, fileName: `${names.get(owner)}.ics`, text: calendarText(name, identified) };
      }
    },
  };
}

const uidOf = (parts: readonly string[]): string => `${parts.map(encodeURIComponent).join('/')}@sittings`;

function published(season: Season, audience: Audience): Calendar[] {
  const { versions } = season;
  const stamps = versions.map(({ publishedAt }) => Date.parse(publishedAt));
  return [...histories(season, audience)].map(([owner, history]) => {
    const events = [...history.events].map(([key, { content, isCancelled, version }]) => ({
      key,
      content,
      status: isCancelled ? ('CANCELLED' as const) : ('CONFIRMED' as const),
      sequence: version - 1,
      stamp: stamps[version - 1],
    }));
    const { title } = versions[events.reduce((latest, { sequence }) => Math.max(latest, sequence), 0)];
    return { owner, since: history.since, title: title || 'Exams', events };
  });
}

/**
 * A draft's events have UIDs of their own. Were they to replace the published ones, a change that was then
 * undone would stay in its readers' calendars, since the next version would have no change to send them.
 */
function drafted(season: Season, audience: Audience): Calendar[] {
  const byOwner = groupBy(eventsIn(toldToday(season), audience), ({ owner }) => owner);
  const sequence = season.versions.length;
  return [...byOwner].map(([owner, own]) => ({
    owner,
    since: sequence + 1,
    title: `DRAFT ${season.settings.title || 'Exams'}`,
    events: own.map(({ key, content }) => ({
      key,
      content: { ...content, summary: `DRAFT ${content.summary}` },
      status: 'TENTATIVE',
      sequence,
      stamp: DRAFT_STAMP,
    })),
  }));
}

/** A file is named among those of its first version, so that a newcomer who looks alike does not rename it. */
function lastingFileNames(calendars: readonly Calendar[]): Map<string, string> {
  const names = new Map<string, string>();
  const arrivals = [...groupBy(calendars, ({ since }) => since)].sort(([a], [b]) => a - b);
  for (const [, newcomers] of arrivals) {
    const owners = newcomers.map(({ owner }) => owner);
    const amongAll = fileNames([...names.keys(), ...owners]);
    for (const owner of owners) names.set(owner, amongAll.get(owner)!);
  }
  return names;
}
