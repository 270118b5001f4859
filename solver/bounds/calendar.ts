// The season as the bounds see it: days, how many periods each has, and what nearness costs.

/** What one student pays for two exams on one day, and for two on consecutive days. */
export interface Prices {
  sameDay: number;
  nextDay: number;
}

/** The days that have periods, in order. Elsewhere a day is an index into these lists. */
export interface Calendar {
  periodCounts: number[];
  /** Whether each day comes straight after the one before it in the list. */
  followsOn: boolean[];
  dayOfPeriod: number[];
}

export function calendarOf(periodDays: readonly number[]): Calendar {
  const days = [...new Set(periodDays)];
  return {
    periodCounts: days.map((day) => periodDays.filter((other) => other === day).length),
    followsOn: days.map((day, index) => days[index - 1] === day - 1),
    dayOfPeriod: periodDays.map((day) => days.indexOf(day)),
  };
}

/** Entry `k` is the least that a student with `k` exams pays, when any exam may take any period. */
export function leastByExamCount(
  { periodCounts, followsOn, dayOfPeriod }: Calendar,
  prices: Prices,
): number[] {
  const unreached = (): number[] => new Array<number>(dayOfPeriod.length + 1).fill(Infinity);
  // Indexed by the exams on the latest day, and then by the exams so far.
  let least = [[0]];
  periodCounts.forEach((periods, day) => {
    least = Array.from({ length: periods + 1 }, (_, today) => {
      const costs = unreached();
      least.forEach((earlier, yesterday) => {
        const added =
          (prices.sameDay * today * (today - 1)) / 2 +
          (followsOn[day] ? prices.nextDay * today * yesterday : 0);
        for (let before = 0; before < earlier.length && before + today < costs.length; before++)
          costs[before + today] = Math.min(costs[before + today], earlier[before] + added);
      });
      return costs;
    });
  });
  return unreached().map((_, count) => Math.min(...least.map((costs) => costs[count])));
}
