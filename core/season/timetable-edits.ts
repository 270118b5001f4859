// Changes to the timetable itself: moves, pins and drafts.
import { indexBy } from '../collections.ts';
import { InputError } from '../errors.ts';
import { candidatesByExam } from '../timetable/candidates.ts';
import type { TimetableChange } from './edit-schema.ts';
import type { Draft, Season, Timetable } from './model.ts';
import { withoutLooseEnds } from './references.ts';
import { DRAFTS, namesIn, requireDistinct, requireKnown, withFields } from './rows.ts';
import { afterChange } from './timetable-change.ts';

export function withChange(season: Season, change: TimetableChange): Season {
  const { exams, placements, seats } = change;
  const known = namesIn(season);
  const changed = new Set(exams);
  for (const exam of exams) requireKnown(known.exams, exam, 'exam');
  for (const { exam, period } of placements) {
    requireKnown(changed, exam, 'moved exam');
    requireKnown(known.periods, period, 'period');
    if (!candidatesByExam(season).has(exam)) throw new InputError(`Nobody sits ${exam}.`);
  }
  for (const { exam, room } of seats) {
    requireKnown(changed, exam, 'moved exam');
    requireKnown(known.rooms, room, 'room');
  }
  return withTimetable(season, afterChange(season, change));
}

/** Whatever in it no longer fits the season's data is dropped. */
export function withTimetable(season: Season, { placements, seats }: Timetable): Season {
  return withoutLooseEnds(withFields(season, { placements, seats }));
}

export function withPins(season: Season, exams: readonly string[], isPinned: boolean): Season {
  const placed = indexBy(season.placements, ({ exam }) => exam);
  const pins = indexBy(season.pins, ({ exam }) => exam);
  for (const exam of exams) {
    if (!isPinned) pins.delete(exam);
    else if (!placed.has(exam)) throw new InputError(`${exam} has no period yet, so it cannot be pinned.`);
    else if (!pins.has(exam)) pins.set(exam, { exam });
  }
  return withFields(season, { pins: [...pins.values()] });
}

export function draftNamed(season: Season, name: string): Draft {
  const draft = season.drafts.find((each) => each.name === name);
  if (!draft) throw new InputError(`There is no draft "${name}".`);
  return draft;
}

export function withDrafts(season: Season, drafts: readonly Draft[]): Season {
  requireDistinct(drafts, DRAFTS);
  return withFields(season, { drafts });
}

export function withNewDraft(season: Season, name: string): Season {
  const { placements, seats } = season;
  if (placements.length === 0) throw new InputError('There is no timetable to keep yet.');
  return withDrafts(season, [...season.drafts, { name, placements, seats }]);
}

/** Today's data with a draft's timetable. A pin stays if the draft has the exam in the same period. */
export function withDraftRestored(season: Season, name: string): Season {
  const draft = draftNamed(season, name);
  const [now, then] = [season, draft].map(({ placements }) => indexBy(placements, ({ exam }) => exam));
  const pins = season.pins.filter(({ exam }) => now.get(exam)?.period === then.get(exam)?.period);
  return withTimetable(withFields(season, { pins }), draft);
}
