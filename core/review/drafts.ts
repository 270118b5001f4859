// A draft as it stands today: the data and the rules may have changed since it was kept.
import { memoised } from '../caches.ts';
import type { Draft, Season } from '../season/model.ts';
import { withTimetable } from '../season/timetable-edits.ts';
import { perSeason } from '../timetable/per-season.ts';
import { placedExams, placedExamsByCode } from '../timetable/placed-exams.ts';

const judged = perSeason((season) => memoised((draft: Draft) => withTimetable(season, draft)));

/** The same season each time that it is asked for, so that its figures are worked out once. */
export function seasonWithDraft(season: Season, draft: Draft): Season {
  return judged(season)(draft);
}

/** Whether restoring the draft would change nothing. It stops at the first difference, so it is quick. */
export function isCurrentTimetable(season: Season, draft: Draft): boolean {
  const [now, then] = [placedExams(season), placedExamsByCode(seasonWithDraft(season, draft))];
  return (
    now.length === then.size &&
    now.every(({ exam, period, sittings }) => {
      const kept = then.get(exam.code);
      return (
        kept?.period === period &&
        kept.sittings.every(({ room, seat }, at) => room === sittings[at].room && seat === sittings[at].seat)
      );
    })
  );
}

/** The first of "Draft 1", "Draft 2" and so on that is free, counting on from the drafts that there are. */
export function unusedDraftName({ drafts }: Season): string {
  let number = drafts.length + 1;
  while (drafts.some(({ name }) => name === `Draft ${number}`)) number++;
  return `Draft ${number}`;
}
