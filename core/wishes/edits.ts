// Changes to the ratings that departments and exams give to periods.
import { indexBy } from '../collections.ts';
import { InputError } from '../errors.ts';
import type { Season, Wish } from '../season/model.ts';
import { namesIn, requireKnown, withFields } from '../season/rows.ts';

export function wishKey({ department, exam, period }: Omit<Wish, 'rating'>): string {
  return JSON.stringify([department, exam, period]);
}

/** A wish that is put replaces the same department's or exam's rating of that period. */
export function withWishes(
  season: Season,
  dropped: readonly Omit<Wish, 'rating'>[],
  put: readonly Wish[],
): Season {
  const known = namesIn(season);
  const departments = new Set([...season.exams, ...season.wishes].map(({ department }) => department));
  const wishes = indexBy(season.wishes, wishKey);
  for (const wish of dropped) wishes.delete(wishKey(wish));
  for (const wish of put) {
    if (!wish.department === !wish.exam)
      throw new InputError('A wish belongs either to a department or to one exam.');
    if (wish.exam) requireKnown(known.exams, wish.exam, 'exam');
    else requireKnown(departments, wish.department, 'department');
    requireKnown(known.periods, wish.period, 'period');
    wishes.set(wishKey(wish), withFields(wishes.get(wishKey(wish)) ?? wish, wish));
  }
  return withFields(season, { wishes: [...wishes.values()] });
}
