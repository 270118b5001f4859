// The invented university's invigilators.
import type { Invigilator, Period } from '../season/model.ts';
import type { Draws } from './draws.ts';
import { inventName } from './names.ts';

/** A campus with every room full needs 27 at once, so there is room for absences and limits. */
const INVIGILATORS_A_CAMPUS = 48;

export function inventInvigilators(
  campuses: number,
  departments: readonly string[],
  periods: readonly Period[],
  draws: Draws,
): Invigilator[] {
  const names = new Set<string>();
  while (names.size < campuses * INVIGILATORS_A_CAMPUS) {
    const name = inventName(draws);
    names.add(names.has(name) ? `${name} (${names.size + 1})` : name);
  }
  const absence = (): Period[] => {
    const period = draws.one(periods);
    return draws.chance(0.5) ? [period] : periods.filter(({ date }) => date === period.date);
  };
  return [...names].map((name) => ({
    name,
    department: draws.chance(0.4) ? 'Exams Office' : draws.one(departments),
    unavailable: draws.chance(0.35) ? absence().map(({ name }) => name) : [],
    mostDuties: draws.chance(0.2) ? draws.one([6, 8, 10]) : null,
    mostADay: draws.chance(0.3) ? draws.one([1, 2, 2]) : null,
  }));
}
