import { groupBy, indexBy } from '../collections.ts';
import type { Period } from './model.ts';
import { PERIODS } from './rows.ts';

export const momentOf = ({ date, start }: Period): string => `${date} ${start}`;

/**
 * A new pattern numbers its periods afresh, so P07 may now be another day. This gives each old period's new
 * name: that of the period which starts at its moment, or else its own at a new time on its day.
 */
export function periodSuccessors(before: readonly Period[], after: readonly Period[]): Map<string, string> {
  const [byName, byMoment] = [indexBy(after, PERIODS.nameOf), groupBy(after, momentOf)];
  const successors = new Map<string, string>();
  const claimed = new Set<string>();
  const match = (candidates: (old: Period) => (Period | undefined)[]): void => {
    for (const old of before.filter(({ name }) => !successors.has(name))) {
      const successor = candidates(old).find((row) => row?.date === old.date && !claimed.has(row.name));
      if (!successor) continue;
      successors.set(old.name, successor.name);
      claimed.add(successor.name);
    }
  };
  match((old) => byMoment.get(momentOf(old))?.filter(({ name }) => name === old.name) ?? []);
  match((old) => byMoment.get(momentOf(old)) ?? []);
  match((old) => [byName.get(old.name)]);
  return successors;
}
