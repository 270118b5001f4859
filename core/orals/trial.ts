// The timetable of orals with some meetings moved, which is cheap to make and to judge.
import { indexBy } from '../collections.ts';
import type { Period, Season } from '../season/model.ts';
import { dayWords, periodWords } from '../season/wording.ts';
import { perSeason } from '../timetable/per-season.ts';
import { engagements } from './engagements.ts';
import { idlePeriods } from './figures.ts';
import { type Pair, SIDES } from './model.ts';
import { oralDays, oralsByExaminer, oralsByGroup, partiesByName } from './views.ts';

export interface Booking extends Pair {
  isPinned: boolean;
}

export interface Shift {
  booking: Booking;
  /** Null for a meeting that had no period. */
  from: Period | null;
  to: Period;
}

/** One party's bookings, by the name of the period. */
type Diary = ReadonlyMap<string, Booking>;

const diaries = perSeason(
  (season): ReadonlyMap<string, Diary> =>
    new Map(
      [...oralsByGroup(season), ...oralsByExaminer(season)].map(([name, { held }]) => [
        name,
        indexBy(held, ({ period }) => period.name),
      ]),
    ),
);

export class Trial {
  readonly shifts: readonly Shift[];
  private readonly season: Season;
  private readonly changed = new Map<string, Map<string, Booking>>();

  constructor(season: Season, shifts: readonly Shift[] = []) {
    this.season = season;
    this.shifts = shifts;
    for (const { booking, from } of shifts) {
      for (const who of SIDES.map((side) => booking[side])) {
        if (!this.changed.has(who)) this.changed.set(who, new Map(diaries(season).get(who)));
        if (from) this.changed.get(who)!.delete(from.name);
      }
    }
    for (const { booking, to } of shifts)
      for (const side of SIDES) this.changed.get(booking[side])!.set(to.name, booking);
  }

  at(who: string, period: Period): Booking | undefined {
    return (this.changed.get(who) ?? diaries(this.season).get(who)!).get(period.name);
  }

  /** With further shifts, of which some may move a meeting for the second time. */
  with(further: readonly Shift[]): Trial {
    const shifts = indexBy(this.shifts, ({ booking }) => booking);
    for (const shift of further)
      shifts.set(shift.booking, { ...(shifts.get(shift.booking) ?? shift), to: shift.to });
    return new Trial(
      this.season,
      [...shifts.values()].filter(({ from, to }) => from?.name !== to.name),
    );
  }

  /** Moves a booking to the other period, and whatever it meets there back, and so on: nobody is booked twice. */
  exchanging(first: Booking, from: Period, to: Period): Trial {
    const chain = new Map([[first, { booking: first, from, to }]]);
    for (const shift of chain.values()) {
      for (const booking of SIDES.flatMap((side) => this.at(shift.booking[side], shift.to) ?? []))
        if (!chain.has(booking)) chain.set(booking, { booking, from: shift.to, to: shift.from });
    }
    return this.with([...chain.values()]);
  }

  /** Why the shifts may not be made, as sentences. */
  blocks(): string[] {
    const blocks = this.shifts.flatMap(({ booking, from, to }) => [
      ...(booking.isPinned && from
        ? [`${booking.group} with ${booking.examiner} is pinned to ${periodWords(from)}.`]
        : []),
      ...SIDES.flatMap((side) => [
        ...absenceOf(this.season, booking[side], to),
        ...this.excessOf(booking[side], to.date),
      ]),
    ]);
    return [...new Set(blocks)];
  }

  /** More idle periods in all, or fewer if negative. */
  gapChange(): number {
    const gapsIn = (who: string, diary: Diary): number =>
      idlePeriods(this.season, partiesByName(this.season).get(who)!, ({ name }) => diary.has(name)).length;
    return [...this.changed].reduce(
      (sum, [who, diary]) => sum + gapsIn(who, diary) - gapsIn(who, diaries(this.season).get(who)!),
      0,
    );
  }

  /** A day that was already too full blocks only what makes it fuller. */
  private excessOf(who: string, date: string): string[] {
    const { mostADay } = partiesByName(this.season).get(who)!;
    if (mostADay === null) return [];
    const { periods } = oralDays(this.season).find((day) => day.date === date)!;
    const loadIn = (diary: Diary): number => periods.filter(({ name }) => diary.has(name)).length;
    const load = loadIn(this.changed.get(who)!);
    if (load <= Math.max(mostADay, loadIn(diaries(this.season).get(who)!))) return [];
    return [`${who} would have ${load} meetings on ${dayWords(date)}, and may have ${mostADay}.`];
  }
}

/** Why somebody can have no meeting at all in a period, as sentences. */
export function absenceOf(season: Season, who: string, period: Period): string[] {
  if (partiesByName(season).get(who)!.unavailable.has(period.name))
    return [`${who} is unavailable on ${periodWords(period)}.`];
  const engagement = engagements(season).get(who)?.get(period.name);
  return engagement === undefined ? [] : [`${engagement} on ${dayWords(period.date)}.`];
}
