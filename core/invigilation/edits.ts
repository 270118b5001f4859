// Changes to the staff and to their duties.
import { indexBy } from '../collections.ts';
import { InputError } from '../errors.ts';
import type { Duty, Invigilator, Season } from '../season/model.ts';
import { INVIGILATORS, PERIODS, requireDistinct, requireKnown, ROOMS, withFields } from '../season/rows.ts';
import { followTyped, withTyped, withTypedOnly } from '../season/typed.ts';

/** Nobody has two duties in one period. */
type DutyName = Pick<Duty, 'invigilator' | 'period'>;

export const dutyKey = ({ invigilator, period }: DutyName): string => JSON.stringify([invigilator, period]);

const staffNames = (season: Season): Set<string> => new Set(season.invigilators.map(INVIGILATORS.nameOf));

/** With `replaces`, the person of that name is changed, and keeps their duties under a new name. */
export function putInvigilator(season: Season, row: Invigilator, replaces: string | undefined): Season {
  const periods = new Set(season.periods.map(PERIODS.nameOf));
  for (const period of row.unavailable) requireKnown(periods, period, 'period');
  if (replaces !== undefined) requireKnown(staffNames(season), replaces, 'invigilator');

  const invigilators =
    replaces === undefined
      ? [...season.invigilators, row]
      : season.invigilators.map((old) => (old.name === replaces ? withFields(old, row) : old));
  requireDistinct(invigilators, INVIGILATORS);
  const duties = season.duties.map((duty) =>
    duty.invigilator === replaces ? withFields(duty, { invigilator: row.name }) : duty,
  );
  const next = withFields(season, { invigilators, duties });
  return replaces === undefined
    ? withTyped(next, 'invigilators', [row])
    : followTyped(next, 'invigilators', (name) => (name === replaces ? row.name : name));
}

/** Their duties go with them. */
export function removeInvigilators(season: Season, names: readonly string[]): Season {
  const known = staffNames(season);
  for (const name of names) requireKnown(known, name, 'invigilator');
  const removed = new Set(names);
  const next = withFields(season, {
    invigilators: season.invigilators.filter(({ name }) => !removed.has(name)),
    duties: season.duties.filter(({ invigilator }) => !removed.has(invigilator)),
  });
  return withTypedOnly(next, 'invigilators');
}

/** A duty that is put takes the place of the person's duty in that period, if they have one. */
export function withDuties(season: Season, dropped: readonly DutyName[], put: readonly Duty[]): Season {
  const duties = indexBy(season.duties, dutyKey);
  for (const duty of dropped) {
    if (!duties.delete(dutyKey(duty)))
      throw new InputError(`${duty.invigilator} has no duty in period ${duty.period}.`);
  }
  const staff = staffNames(season);
  const periods = new Set(season.periods.map(PERIODS.nameOf));
  const rooms = new Set(season.rooms.map(ROOMS.nameOf));
  const seen = new Set<string>();
  for (const duty of put) {
    requireKnown(staff, duty.invigilator, 'invigilator');
    requireKnown(periods, duty.period, 'period');
    requireKnown(rooms, duty.room, 'room');
    const key = dutyKey(duty);
    if (seen.has(key))
      throw new InputError(`${duty.invigilator} would have two duties in period ${duty.period}.`);
    seen.add(key);
    duties.set(key, withFields(duties.get(key) ?? duty, duty));
  }
  return withFields(season, { duties: [...duties.values()] });
}

/** What `withDuties` needs to turn one roster into another. */
export function dutyChanges(
  before: readonly Duty[],
  after: readonly Duty[],
): { dropped: Duty[]; put: Duty[] } {
  const whole = (duty: Duty): string => JSON.stringify([dutyKey(duty), duty.room, duty.isPinned]);
  const [had, has] = [new Set(before.map(whole)), new Set(after.map(whole))];
  return {
    dropped: before.filter((duty) => !has.has(whole(duty))),
    put: after.filter((duty) => !had.has(whole(duty))),
  };
}
