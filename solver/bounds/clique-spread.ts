// The best spread of a few exams that all share students, found exactly by Russian doll search: solve
// the first exam, then the first two, and so on, with each answer bounding the searches after it.
import type { Calendar, Prices } from './calendar.ts';

export interface WeightedClique {
  /** The days open to each exam. */
  days: readonly (readonly number[])[];
  /** `weights[a][b]`, for `b < a`: the students that are counted for this pair. */
  weights: readonly (readonly number[])[];
}

export interface CliqueSpread {
  /** How many exams, from the first on, were solved before the steps ran out or one did not fit. */
  solved: number;
  /** The least that those exams cost. */
  least: number;
  steps: number;
}

export function spreadClique(
  { days, weights }: WeightedClique,
  { periodCounts, followsOn }: Calendar,
  { sameDay, nextDay }: Prices,
  mostSteps: number,
): CliqueSpread {
  const dayCount = periodCounts.length;
  /** What each exam would pay on each day, to the exams that are placed. */
  const owed = new Int32Array(days.length * dayCount);
  const free = Int32Array.from(periodCounts);
  const leastOfFirst = [0];
  const dayOf = new Int32Array(days.length);
  const bestDayOf = new Int32Array(days.length);
  let best = Infinity;
  let steps = 0;

  function charge(exam: number, day: number, sign: number): void {
    const before = followsOn[day];
    const after = day + 1 < dayCount && followsOn[day + 1];
    free[day] -= sign;
    for (let other = 0, cell = day; other < exam; other++, cell += dayCount) {
      const weight = sign * weights[exam][other];
      owed[cell] += weight * sameDay;
      if (before) owed[cell - 1] += weight * nextDay;
      if (after) owed[cell + 1] += weight * nextDay;
    }
  }

  function cheapestDay(exam: number): number {
    let cheapest = Infinity;
    for (const day of days[exam]) {
      if (free[day] > 0 && owed[exam * dayCount + day] < cheapest) cheapest = owed[exam * dayCount + day];
    }
    return cheapest;
  }

  /** Places this exam and those before it. */
  function place(exam: number, cost: number): void {
    if (exam < 0) {
      best = cost;
      bestDayOf.set(dayOf);
      return;
    }
    steps++;
    let rest = 0;
    for (let other = 0; other < exam; other++) rest += cheapestDay(other);
    if (cost + rest + cheapestDay(exam) + (leastOfFirst[exam + 1] ?? 0) >= best) return;
    for (const day of days[exam]) {
      const total = cost + owed[exam * dayCount + day];
      if (free[day] === 0 || total + rest + leastOfFirst[exam] >= best) continue;
      dayOf[exam] = day;
      charge(exam, day, 1);
      place(exam - 1, total);
      charge(exam, day, -1);
      // One more exam cannot make the others cheaper, so matching their cost ends the search.
      if (steps > mostSteps || best === leastOfFirst.at(-1)) return;
    }
  }

  /** A cost to beat: the best days of the exams before this one, and its own cheapest beside them. */
  function extendBest(exam: number): void {
    best = Infinity;
    for (const day of days[exam]) {
      let cost = leastOfFirst[exam];
      let room = periodCounts[day];
      weights[exam].forEach((weight, other) => {
        const apart = Math.abs(bestDayOf[other] - day);
        if (apart === 0) room--;
        if (apart === 0) cost += weight * sameDay;
        if (apart === 1 && followsOn[Math.max(day, bestDayOf[other])]) cost += weight * nextDay;
      });
      if (room > 0 && cost < best) [best, bestDayOf[exam]] = [cost, day];
    }
  }

  for (let exam = 0; exam < days.length; exam++) {
    extendBest(exam);
    if (best > leastOfFirst[exam]) place(exam, 0);
    if (steps > mostSteps || best === Infinity) break;
    leastOfFirst.push(best);
  }
  const solved = leastOfFirst.length - 1;
  return { solved, least: leastOfFirst[solved], steps };
}
