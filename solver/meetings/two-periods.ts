// Even, Itai and Shamir's exact method, for examiners who are free in at most two periods. Each then has
// at most two timetables. Choose one, follow what it forces, and on failure reverse only that choice.
import type { Obstacle } from './obstacles.ts';
import { loadsOf, type MeetingProblem, pairsByPerson, periodsByDay, type Plan } from './problem.ts';

/** One examiner's meetings. A slot is a group in a period. */
type Option = { pair: number; period: number; slot: number }[];

/** A group's daily limit is no choice between two, so it must be too high to matter. No meeting is fixed. */
export function suitsTwoPeriods(problem: MeetingProblem): boolean {
  const { people, pairs } = problem;
  const days = periodsByDay(problem);
  const loads = loadsOf(people.length, pairs);
  const isUnlimited = (group: number): boolean =>
    days.every(({ length }, day) => people[group].mostOnDay[day] >= Math.min(length, loads[group]));
  return pairs.every(
    ({ group, examiner, count }) =>
      count === 0 || (people[examiner].free.filter(Boolean).length <= 2 && isUnlimited(group)),
  );
}

export function planTwoPeriods(problem: MeetingProblem): Plan | Obstacle {
  const own = pairsByPerson(problem);
  const examiners = [...new Set(problem.pairs.map(({ examiner }) => examiner))];
  const options = new Map(
    examiners.map((examiner) => [examiner, optionsOf(problem, examiner, own[examiner])]),
  );
  const outcome = decide(options, examiners);
  if (Array.isArray(outcome)) {
    // Whoever can be left out without making it possible is no part of the reason.
    let needed = outcome;
    for (const examiner of outcome) {
      const without =
        needed.includes(examiner) &&
        decide(
          options,
          needed.filter((other) => other !== examiner),
        );
      if (Array.isArray(without)) needed = without;
    }
    return { type: 'no agreement', examiners: needed.sort((a, b) => a - b) };
  }
  const plan: Plan = problem.pairs.map(() => []);
  for (const { pair, period } of [...outcome.values()].flat()) plan[pair].push(period);
  return plan;
}

function optionsOf(
  { periodDays, people, pairs }: MeetingProblem,
  examiner: number,
  own: readonly number[],
): Option[] {
  const { free, mostOnDay } = people[examiner];
  const periods = [...periodDays.keys()].filter((period) => free[period]);
  const meetings = own.flatMap((pair) => new Array<number>(pairs[pair].count).fill(pair));
  if (meetings.length === 0) return [[]];
  if (meetings.length > periods.length) return [];
  const hasOneWay = periods.length === 1 || meetings[0] === meetings[1];
  const isWithinLimit = (option: Option, day: number): boolean =>
    option.filter(({ period }) => periodDays[period] === day).length <= mostOnDay[day];
  return (hasOneWay ? [periods] : [periods, periods.toReversed()])
    .map((order) =>
      meetings.map((pair, at) => ({
        pair,
        period: order[at],
        slot: pairs[pair].group * periodDays.length + order[at],
      })),
    )
    .filter((option) =>
      option.every(
        ({ pair, period }) =>
          people[pairs[pair].group].free[period] && isWithinLimit(option, periodDays[period]),
      ),
    );
}

/** Each examiner's option, or else some examiners who cannot agree. */
function decide(
  options: ReadonlyMap<number, Option[]>,
  examiners: readonly number[],
): Map<number, Option> | number[] {
  const wanting = new Map<number, { examiner: number; option: Option }[]>();
  for (const examiner of examiners) {
    for (const option of options.get(examiner)!) {
      for (const { slot } of option) wanting.set(slot, [...(wanting.get(slot) ?? []), { examiner, option }]);
    }
  }

  const chosen = new Map<number, Option>();
  /** Everything that one choice forces; `met` gathers whom it concerned. Undefined on a contradiction. */
  const follow = (first: number, choice: Option, met: Set<number>): Map<number, Option> | undefined => {
    const forced = new Map([[first, choice]]);
    for (const [examiner, option] of forced) {
      for (const rival of option.flatMap(({ slot }) => wanting.get(slot)!)) {
        if (rival.examiner === examiner || chosen.has(rival.examiner)) continue;
        met.add(rival.examiner);
        const other = options.get(rival.examiner)!.find((each) => each !== rival.option);
        if (!other || forced.get(rival.examiner) === rival.option) return undefined;
        forced.set(rival.examiner, other);
      }
    }
    return forced;
  };

  // A choice that succeeds leaves every undecided examiner all their options, so it is never regretted.
  for (const examiner of examiners) {
    if (chosen.has(examiner)) continue;
    const met = new Set([examiner]);
    const forced = options
      .get(examiner)!
      .reduce<Map<number, Option> | undefined>(
        (found, option) => found ?? follow(examiner, option, met),
        undefined,
      );
    if (!forced) return [...met];
    for (const [each, option] of forced) chosen.set(each, option);
  }
  return chosen;
}
