// One room in one period, which is what most of the exam day's documents have a page for.
import { compareText, groupBy } from '../collections.ts';
import { type Post, postsOf } from '../invigilation/views.ts';
import { listed } from '../season/wording.ts';
import { perSeason } from '../timetable/per-season.ts';
import { placedExams, type Sitting } from '../timetable/placed-exams.ts';
import type { Scope, SheetContent } from './document.ts';
import { bold, type Content, joined, userText } from './html.ts';
import { periodInWords } from './when.ts';

export interface RoomSession extends Post {
  /** By seat. */
  sittings: Sitting[];
}

const MOST_CODES_NAMED = 12;

const allSessions = perSeason((season): readonly RoomSession[] => {
  const sittings = placedExams(season).flatMap((exam) => exam.sittings);
  const byPeriod = new Map(
    [...groupBy(sittings, ({ period }) => period.name)].map(([period, own]) => [
      period,
      groupBy(own, ({ room }) => room),
    ]),
  );
  return postsOf(season).map((post) => ({
    ...post,
    sittings: byPeriod
      .get(post.period.name)!
      .get(post.room.name)!
      .sort((a, b) => a.seat! - b.seat!),
  }));
});

/** In time order and then by room. The filter chooses rooms, and leaves everyone in them. */
export function roomSessions({ season, keeps }: Scope): RoomSession[] {
  return allSessions(season).filter(({ sittings }) => sittings.some(keeps));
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
