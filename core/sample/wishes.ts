// A few departments' wishes, of the kinds that registrars hear.
import type { Period, Wish } from '../season/model.ts';

/** Each rates a period by how far through the season it is, from 0 to 1, and by whether it is before noon. */
const TASTES: readonly ((progress: number, isMorning: boolean) => number)[] = [
  // Early, to leave time for marking.
  (progress) => 9 - Math.round(progress * 6),
  // Mornings.
  (_, isMorning) => (isMorning ? 8 : 5),
  // Late, after a field course.
  (progress) => (progress < 0.3 ? 2 : 7),
];

/** The periods are in time order. */
export function inventWishes(departmentNames: readonly string[], periods: readonly Period[]): Wish[] {
  return [...new Set(departmentNames)].slice(0, TASTES.length).flatMap((department, taste) =>
    periods.map(({ name, date, start }) => ({
      department,
      exam: '',
      period: name,
      rating: TASTES[taste](periods.findIndex((other) => other.date === date) / periods.length, start < '12'),
    })),
  );
}
