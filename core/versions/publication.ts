// Whether today's timetable is the last version, and how it becomes the next.
import { LatestResults } from '../caches.ts';
import { checkTimetable } from '../check/check-timetable.ts';
import { InputError } from '../errors.ts';
import { checkOrals } from '../orals/check.ts';
import type { Season } from '../season/model.ts';
import { counted } from '../season/wording.ts';
import { examsWithoutRooms } from '../timetable/candidates.ts';
import { perSeason } from '../timetable/per-season.ts';
import { type PlacedExam, placedExams } from '../timetable/placed-exams.ts';
import { differenceBetween, toldIn } from './difference.ts';
import { toldMeetings, toldToday } from './today.ts';
import { instantOf, isSameExam, toldDuties, toldExam, type ToldExam } from './told.ts';
import { meetingsOnlyIn } from './told-meetings.ts';

export interface Publication {
  /** Of the version that today's timetable is, or would be if it were published. */
  number: number;
  isDraft: boolean;
  /** An ISO instant, such as `2027-01-11T09:30:00.000Z`. Null for a draft. */
  publishedAt: string | null;
}

export const publicationOf = perSeason((season): Publication => {
  const last = season.versions.at(-1);
  return last && isAsLastTold(season)
    ? { number: last.number, isDraft: false, publishedAt: last.publishedAt }
    : { number: season.versions.length + 1, isDraft: true, publishedAt: null };
});

const comparisons = new LatestResults<boolean>();

function isAsTold(season: Season, placed: PlacedExam, told: ToldExam | undefined): boolean {
  const needsRoom = !examsWithoutRooms(season).has(placed.exam.code);
  return comparisons.of([placed, told, instantOf(season, placed.period), needsRoom], () =>
    isSameExam(toldExam(season, placed), told),
  );
}

/** It runs after every edit, so it stops at the first difference. */
function isAsLastTold(season: Season): boolean {
  const [{ exams, duties, meetings }, placed] = [toldIn(season), placedExams(season)];
  return (
    placed.length === exams.size &&
    placed.every((each) => isAsTold(season, each, exams.get(each.exam.code))) &&
    toldDuties(season).size === duties.size &&
    [...duties.keys()].every((key) => toldDuties(season).has(key)) &&
    season.appointments.length === meetings.size &&
    meetingsOnlyIn(toldMeetings(season), meetings).length === 0
  );
}

export function requireOralsPublishable(season: Season): void {
  const problems = checkOrals(season);
  if (problems.length === 0) return;
  throw new InputError(
    `The orals have ${counted(problems.length, 'problem')}, so the timetable cannot be published. ${problems[0].message}`,
  );
}

/** Returns the same season when nothing has changed since the last version. */
export function publish(season: Season, at: Date, note = ''): Season {
  if (season.placements.length + season.appointments.length === 0)
    throw new InputError('There is no timetable to publish. Schedule the season first.');
  const faults = season.placements.length > 0 ? checkTimetable(season) : [];
  if (faults.length > 0) {
    throw new InputError(
      `The timetable has ${counted(faults.length, 'problem')}, so it cannot be published. Repair it first. ${faults[0].message}`,
    );
  }
  requireOralsPublishable(season);
  const { number, isDraft } = publicationOf(season);
  if (!isDraft) return season;
  const version = {
    number,
    publishedAt: at.toISOString(),
    note: note.trim(),
    title: season.settings.title,
    difference: JSON.stringify(differenceBetween(toldIn(season), toldToday(season))),
  };
  return { ...season, versions: [...season.versions, version] };
}
