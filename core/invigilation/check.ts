// Checks a roster from scratch. It shares no code with the making of one.
import { groupBy, indexBy } from '../collections.ts';
import type { Duty, Invigilator, Period, Season } from '../season/model.ts';
import { clockTime, startMinute } from '../season/time.ts';
import { dayWords, periodWords } from '../season/wording.ts';
import { perSeason, perTables } from '../timetable/per-season.ts';
import { dutiesByInvigilator, type InvigilatorDuties, type Post, postsOf } from './views.ts';
import { dutiesWords } from './wording.ts';

export interface RosterFault {
  kind: 'double booking' | 'unavailable' | 'most duties' | 'most a day' | 'no exam';
  invigilator: string;
  /** Those that are at fault together. */
  duties: Duty[];
  message: string;
}

export const checkRoster = perSeason((season): readonly RosterFault[] => [
  ...[...dutiesByInvigilator(season).values()].flatMap((own) => [
    ...doubleBookings(own),
    ...absences(season, own),
    ...excesses(own),
  ]),
  ...withoutExams(season),
]);

const periodsByName = perTables(['periods'], ({ periods }) =>
  indexBy(
    periods.map((period) => ({ period, start: startMinute(period) })),
    ({ period }) => period.name,
  ),
);

/** A period in which the person is unavailable, and that the post overlaps. */
export function absenceDuring(season: Season, { unavailable }: Invigilator, post: Post): Period | undefined {
  const periods = periodsByName(season);
  const name = unavailable.find((each) => {
    const { period, start } = periods.get(each)!;
    return start < post.end && post.start < start + period.minutes;
  });
  return name === undefined ? undefined : periods.get(name)!.period;
}

export function areInTwoPlaces(a: Post, b: Post): boolean {
  return a.start < b.end && b.start < a.end && a.room.name !== b.room.name;
}

function doubleBookings({ invigilator: { name }, duties }: InvigilatorDuties): RosterFault[] {
  return duties.flatMap((first, index) =>
    duties
      .slice(index + 1)
      .filter(({ post }) => areInTwoPlaces(first.post, post))
      .map(({ duty, post }) => ({
        kind: 'double booking',
        invigilator: name,
        duties: [first.duty, duty],
        message: `${name} is due in ${duty.room} on ${periodWords(post.period)}, but is in ${first.duty.room} until ${clockTime(first.post.end)}.`,
      })),
  );
}

function absences(season: Season, { invigilator, duties }: InvigilatorDuties): RosterFault[] {
  return duties.flatMap(({ duty, post }) => {
    const absence = absenceDuring(season, invigilator, post);
    if (!absence) return [];
    const until = absence.name === duty.period ? '' : ` until ${clockTime(post.end)}`;
    const message = `${invigilator.name} is unavailable on ${periodWords(absence)}, but is on duty in ${duty.room}${until}.`;
    return [{ kind: 'unavailable', invigilator: invigilator.name, duties: [duty], message }];
  });
}

function excesses({ invigilator, duties }: InvigilatorDuties): RosterFault[] {
  const { name, mostDuties, mostADay } = invigilator;
  const over = (
    kind: RosterFault['kind'],
    own: typeof duties,
    most: number | null,
    when: string,
  ): RosterFault[] => {
    if (most === null || own.length <= most) return [];
    const message = `${name} has ${dutiesWords(own.length)} ${when}, and may have ${most}.`;
    return [{ kind, invigilator: name, duties: own.map(({ duty }) => duty), message }];
  };
  const days = [...groupBy(duties, ({ post }) => post.period.date)];
  return [
    ...over('most duties', duties, mostDuties, 'in all'),
    ...days.flatMap(([date, own]) => over('most a day', own, mostADay, `on ${dayWords(date)}`)),
  ];
}

function withoutExams(season: Season): RosterFault[] {
  const posted = new Set(postsOf(season).flatMap(({ duties }) => duties));
  return season.duties
    .filter((duty) => !posted.has(duty))
    .map((duty) => {
      const when = periodWords(periodsByName(season).get(duty.period)!.period);
      const message = `${duty.invigilator} is on duty in ${duty.room} on ${when}, but no exam starts there then.`;
      return { kind: 'no exam', invigilator: duty.invigilator, duties: [duty], message };
    });
}
