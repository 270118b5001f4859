// Seasons with staff, written tersely enough to be checked on paper.
import type { Random } from '../../solver/random.ts';
import type { Invigilator, Period, Season } from '../season/model.ts';
import { PERIODS, smallSeason } from '../season/small-season.fixture.ts';
import { makeRoster } from './roster/make-roster.ts';
import { rosterTask } from './roster/task.ts';

export interface StaffSketch {
  /** Such as `Mon1 Hall 2`, for a room that needs two. With `Mon1 Hall 2 late`, it runs an hour over. */
  posts: string[];
  staff: Record<string, Partial<Invigilator>>;
  /** Such as `Kim Mon1 Hall`, or `Kim Mon1 Hall pinned`. */
  duties?: string[];
  periods?: Period[];
}

/** Each candidate needs an invigilator of their own. */
export function staffedSeason({ posts, staff, duties = [], periods = PERIODS }: StaffSketch): Season {
  const sittings = posts.flatMap((post) => {
    const [period, room, count, late] = post.split(' ');
    const exam = `${period}-${room}`;
    return Array.from({ length: Number(count) }, (_, seat) => ({
      id: `${exam}-${seat}`,
      exam,
      period,
      room,
      seat,
      late,
    }));
  });
  const season = smallSeason({
    sits: Object.fromEntries(sittings.map(({ id, exam }) => [id, exam])),
    students: Object.fromEntries(sittings.map(({ id, late }) => [id, { extraTimePercent: late ? 50 : 0 }])),
    rooms: { Hall: 9, Lab: 9, Gym: 9 },
    periods,
    placed: Object.fromEntries(sittings.map(({ exam, period }) => [exam, period])),
    seats: sittings.map(({ id, exam, room, seat }) => `${id} ${exam} ${room} ${seat + 1}`),
  });
  return {
    ...season,
    settings: { ...season.settings, candidatesAnInvigilator: 1 },
    invigilators: Object.entries(staff).map(([name, parts]) => ({
      name,
      department: '',
      unavailable: [],
      mostDuties: null,
      mostADay: null,
      ...parts,
    })),
    duties: duties.map((duty) => {
      const [invigilator, period, room, pinned] = duty.split(' ');
      return { invigilator, period, room, isPinned: pinned !== undefined };
    }),
  };
}

export function rostered(season: Season, afresh = false): Season {
  return { ...season, duties: makeRoster(rosterTask(season, { afresh })) };
}

export function dutyLines({ duties }: Season): string[] {
  return duties
    .map(
      ({ invigilator, period, room, isPinned }) =>
        `${invigilator} ${period} ${room}${isPinned ? ' pinned' : ''}`,
    )
    .sort();
}

/** Three periods a day, so close together that a late post overlaps the next. */
export function fullDays(days: number): Period[] {
  return Array.from({ length: days }, (_, day) =>
    ['09:00', '11:30', '14:00'].map((start, slot) => ({
      name: `${'abc'[slot]}${day + 1}`,
      date: `2027-02-0${day + 1}`,
      start,
      minutes: 120,
    })),
  ).flat();
}

export function randomSketch(
  random: Random,
  size: { days: number; people: number; use: number; lateness: number },
): StaffSketch {
  const periods = fullDays(size.days);
  const posts = periods.flatMap(({ name }) =>
    ['Hall', 'Lab', 'Gym']
      .filter(() => random.fraction() < size.use)
      .map(
        (room) => `${name} ${room} ${1 + random.below(2)}${random.fraction() < size.lateness ? ' late' : ''}`,
      ),
  );
  const kinds = Array.from({ length: 1 + random.below(size.people) }, () => ({
    unavailable: periods.filter(() => random.below(4) === 0).map(({ name }) => name),
    mostDuties: random.below(3) === 0 ? random.below(2 * size.days + 1) : null,
    mostADay: random.below(3) === 0 ? 1 + random.below(2) : null,
  }));
  const staff = Array.from({ length: size.people }, (_, index) => [`P${index}`, kinds[index % kinds.length]]);
  return { periods, posts, staff: Object.fromEntries(staff) };
}
