// The rooms that need staff and who is in them, as screens and documents show it.
// Times are wall-clock minutes: see `clockTime`.
import { LatestResults } from '../caches.ts';
import { compareText, groupBy, indexBy } from '../collections.ts';
import type { Duty, Exam, Invigilator, Period, Room, Settings } from '../season/model.ts';
import { lastEnd, startMinute } from '../season/time.ts';
import { perSeason, perTables } from '../timetable/per-season.ts';
import type { Sitting } from '../timetable/placed-exams.ts';
import { timetableByRoom } from '../timetable/views.ts';

/** One room in one period in which an exam starts there. */
export interface Post {
  period: Period;
  room: Room;
  start: number;
  /** When the last candidate ends, which may be in a later period. */
  end: number;
  /** By code. */
  exams: Exam[];
  /** A student who sits two papers here counts once. */
  candidates: number;
  needed: number;
  /** By the invigilator's name. */
  duties: Duty[];
  /** How many more are needed. */
  shortfall: number;
}

export interface InvigilatorDuties {
  invigilator: Invigilator;
  /** In time order. A duty in a room that no longer has an exam is left out. */
  duties: { duty: Duty; post: Post }[];
}

export function invigilatorsNeeded(candidates: number, settings: Settings): number {
  return Math.max(settings.fewestInvigilators, Math.ceil(candidates / settings.candidatesAnInvigilator));
}

const attendances = new LatestResults<Pick<Post, 'candidates' | 'end'>>();

/** Given each exam's sittings in one room. Those that a move left alone are not counted again. */
function attendanceOf([first, ...others]: Sitting[][]): Pick<Post, 'candidates' | 'end'> {
  return attendances.of([first, others.length, ...others], () => {
    const sittings = first.concat(...others);
    return {
      candidates: new Set(sittings.map(({ student }) => student)).size,
      end: lastEnd(sittings),
    };
  });
}

const roomUses = perTables(
  ['seats', 'placements', 'enrolments', 'students', 'exams', 'rooms', 'periods', 'rules', 'settings'],
  (season): Omit<Post, 'duties' | 'shortfall'>[] =>
    timetableByRoom(season)
      .flatMap(({ room, periods }) =>
        periods.map(({ period, exams }) => {
          const { candidates, end } = attendanceOf(exams.map(({ sittings }) => sittings));
          return {
            period,
            room,
            start: startMinute(period),
            end,
            exams: exams.map(({ exam }) => exam),
            candidates,
            needed: invigilatorsNeeded(candidates, season.settings),
          };
        }),
      )
      .sort((a, b) => a.start - b.start || compareText(a.period.name, b.period.name)),
);

/** In time order, and then by room. */
export const postsOf = perSeason((season): readonly Post[] => {
  const byPeriod = new Map(
    [...groupBy(season.duties, ({ period }) => period)].map(([period, duties]) => [
      period,
      groupBy(duties, ({ room }) => room),
    ]),
  );
  return roomUses(season).map((use) => {
    const duties = byPeriod.get(use.period.name)?.get(use.room.name) ?? [];
    duties.sort((a, b) => compareText(a.invigilator, b.invigilator));
    return { ...use, duties, shortfall: Math.max(0, use.needed - duties.length) };
  });
});

/** Every invigilator, keyed by name and in order of name, those without duties too. */
export const dutiesByInvigilator = perSeason((season): ReadonlyMap<string, InvigilatorDuties> => {
  const staff = indexBy(
    season.invigilators
      .toSorted((a, b) => compareText(a.name, b.name))
      .map((invigilator): InvigilatorDuties => ({ invigilator, duties: [] })),
    ({ invigilator }) => invigilator.name,
  );
  for (const post of postsOf(season)) {
    for (const duty of post.duties) staff.get(duty.invigilator)!.duties.push({ duty, post });
  }
  return staff;
});
