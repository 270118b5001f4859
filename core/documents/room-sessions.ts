// One room in one period, which is what most of the exam day's documents have a page for.
import { memoised } from '../caches.ts';
import { compareText, groupBy, indexBy } from '../collections.ts';
import { type Post, postsOf } from '../invigilation/views.ts';
import { listed } from '../season/wording.ts';
import { perSeason } from '../timetable/per-season.ts';
import type { Sitting } from '../timetable/placed-exams.ts';
import { timetableByRoom } from '../timetable/views.ts';
import type { Scope, SheetContent } from './document.ts';
import { isFiltered } from './filter.ts';
import { bold, type Content, joined, userText } from './html.ts';
import { periodInWords } from './when.ts';

export interface RoomSession extends Post {
  /** By seat. */
  sittings: Sitting[];
}

const MOST_CODES_NAMED = 12;

const allSessions = perSeason((season): readonly RoomSession[] => {
  const rooms = indexBy(timetableByRoom(season), ({ room }) => room);
  const bySeat = memoised(({ room, period }: Post): Sitting[] =>
    rooms
      .get(room)!
      .periods.find((use) => use.period === period)!
      .exams.flatMap(({ sittings }) => sittings)
      .sort((a, b) => a.seat! - b.seat!),
  );
  return postsOf(season).map((post) => ({
    ...post,
    // Only when they are read, since a preview shows a few rooms of thousands.
    get sittings() {
      return bySeat(post);
    },
  }));
});

/** In time order and then by room. The filter chooses rooms, and leaves everyone in them. */
export function roomSessions({ season, filter, keeps }: Scope): readonly RoomSession[] {
  const all = allSessions(season);
  return isFiltered(filter) ? all.filter(({ sittings }) => sittings.some(keeps)) : all;
}

/** A session's sittings for each exam, by code. */
export function byExam({ sittings }: RoomSession): Sitting[][] {
  return [...groupBy(sittings, ({ exam }) => exam.code)]
    .sort(([a], [b]) => compareText(a, b))
    .map(([, own]) => own);
}

export function codesInWords({ exams }: Pick<Post, 'exams'>): Content {
  return userText(
    listed(
      exams.map(({ code }) => code),
      'and',
      MOST_CODES_NAMED,
    ),
  );
}

export function sessionWords(
  { room, period }: Post,
  ...facts: Content[]
): Required<Pick<SheetContent, 'heading' | 'lead'>> {
  return { heading: userText(room.name), lead: joined([bold(periodInWords(period)), ...facts]) };
}
