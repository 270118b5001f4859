// Chooses the method: an exact one wherever its theorem applies, and otherwise a search.
import { Random } from '../random.ts';
import { type Budget, type Clock, Effort, shareOf } from '../search/effort.ts';
import { planByDays } from './balanced-days.ts';
import { closeGaps, type DayPolicy } from './close-gaps.ts';
import { colourEdges } from './edge-colouring.ts';
import { GroupByGroup } from './group-by-group.ts';
import { hasRoomForLoads } from './needs.ts';
import { findObstacles, type Obstacle } from './obstacles.ts';
import { planPeriodByPeriod } from './period-by-period.ts';
import {
  inFirstPeriods,
  loadsOf,
  type MeetingProblem,
  missingFrom,
  periodsByDay,
  type Plan,
  SIDES,
  withoutFixed,
} from './problem.ts';
import { planTwoPeriods, suitsTwoPeriods } from './two-periods.ts';

export const AIMS = ['even days', 'fewest days', 'fewest periods'] as const;
export type Aim = (typeof AIMS)[number];

export type Method =
  | 'edge colouring'
  | 'balanced days'
  /** Like the last, but a short day takes a smaller share. */
  | 'days in proportion'
  | 'two periods each'
  | 'period by period'
  | 'group by group'
  | 'repair search';

const EXACT_METHODS: readonly Method[] = [
  'edge colouring',
  'balanced days',
  'days in proportion',
  'two periods each',
];

export interface MeetingOutcome {
  /** Valid, but it lacks some meetings if they could not all be placed. */
  plan: Plan;
  method: Method;
  /** The method finds a complete plan whenever there is one. */
  isExact: boolean;
  /** For the two aims of fewest: no complete plan ends sooner. */
  isShortest: boolean;
  /** Each proves that there is no complete plan. */
  obstacles: Obstacle[];
}

export interface MeetingOptions {
  aim: Aim;
  budget: Budget;
  clock: Clock;
  seed: number;
}

type Attempt = Pick<MeetingOutcome, 'plan' | 'method' | 'obstacles'>;

/** Of the budget, for each length that is tried before the whole, and for the whole. The rest closes gaps. */
const SHARES = { shorter: 0.1, allShorter: 0.4, whole: 0.9 };
/** What is known to be impossible gets only this much, for a partial plan. */
const PARTIAL_SHARE = 0.05;

export function planMeetings(
  problem: MeetingProblem,
  { aim, budget, clock, seed }: MeetingOptions,
): MeetingOutcome {
  const random = new Random(seed);
  const all = new Effort(budget, clock);
  const attemptOn = (part: MeetingProblem, share: number, wantsPartial: boolean): Attempt => {
    const search = (isHopeless: boolean): Effort =>
      new Effort(shareOf(budget, isHopeless ? PARTIAL_SHARE : share), clock);
    return attempt(part, aim, random, search, wantsPartial);
  };
  const outcomeOf = (
    part: MeetingProblem,
    { plan, method, obstacles }: Attempt,
    isShortest: boolean,
  ): MeetingOutcome => {
    const isByDays = method === 'balanced days' || method === 'days in proportion';
    const policy: DayPolicy = isByDays ? 'keep' : aim === 'even days' ? 'even' : 'free';
    const rest = new Effort(shareOf(budget, Math.max(1 - SHARES.whole, 1 - all.spent())), clock);
    const isExact = EXACT_METHODS.includes(method);
    return { plan: closeGaps(part, plan, policy, random, rest), method, isExact, isShortest, obstacles };
  };

  let isShortest = aim !== 'even days';
  for (const length of shorterLengths(problem, aim)) {
    const part = inFirstPeriods(problem, length);
    if (!hasRoomForLoads(part)) continue;
    const found = attemptOn(part, all.spent() < SHARES.allShorter ? SHARES.shorter : 0, false);
    if (missingFrom(part, found.plan) === 0) return outcomeOf(part, found, isShortest);
    isShortest &&= found.obstacles.length > 0;
  }
  const found = attemptOn(problem, SHARES.whole - all.spent(), true);
  return outcomeOf(problem, found, isShortest && missingFrom(problem, found.plan) === 0);
}

/** In periods, from the least that holds every fixed meeting. */
function shorterLengths(problem: MeetingProblem, aim: Aim): number[] {
  if (aim === 'even days') return [];
  const lastFixed = problem.pairs.flatMap(({ fixed }) => fixed).reduce((a, b) => Math.max(a, b), 0);
  const lasts =
    aim === 'fewest days'
      ? periodsByDay(problem).map((periods) => periods.at(-1)!)
      : [...problem.periodDays.keys()];
  return lasts.slice(0, -1).flatMap((last) => (last >= lastFixed ? last + 1 : []));
}

function attempt(
  problem: MeetingProblem,
  aim: Aim,
  random: Random,
  effortFor: (isHopeless: boolean) => Effort,
  wantsPartial: boolean,
): Attempt {
  const guaranteed = byTheorem(problem, aim);
  if (guaranteed) return guaranteed;

  const open = withoutFixed(problem);
  const whole = (plan: Plan): Plan => plan.map((periods, pair) => [...periods, ...problem.pairs[pair].fixed]);
  const obstacles = findObstacles(open);
  const isDecided = obstacles.length === 0 && suitsTwoPeriods(open);
  if (isDecided) {
    const answer = planTwoPeriods(open);
    if (Array.isArray(answer)) return { plan: whole(answer), method: 'two periods each', obstacles };
    obstacles.push(answer);
  }
  const isHopeless = obstacles.length > 0;
  if (isHopeless && !wantsPartial)
    return { plan: open.pairs.map(() => []), method: 'repair search', obstacles };
  const { plan, method } = bySearch(open, random, effortFor(isHopeless));
  return { plan: whole(plan), method: isDecided ? 'two periods each' : method, obstacles };
}

/** Where nothing is fixed, everybody is always free, and the loads are within what the theorems allow. */
function byTheorem(problem: MeetingProblem, aim: Aim): Attempt | undefined {
  const { people, pairs, periodDays } = problem;
  const isPlain = pairs.every(
    (pair) =>
      pair.count === 0 ||
      (pair.fixed.length === 0 && SIDES.every((side) => people[pair[side]].free.every(Boolean))),
  );
  if (!isPlain || periodDays.length === 0) return undefined;
  const lengths = periodsByDay(problem).map(({ length }) => length);
  const loads = loadsOf(people.length, pairs);
  /** Whether nobody's day could be fuller than it may be. */
  const allows = (mostOf: (load: number, day: number) => number): boolean =>
    loads.every(
      (load, person) =>
        load <= periodDays.length &&
        lengths.every((length, day) => mostOf(load, day) <= Math.min(length, people[person].mostOnDay[day])),
    );
  const isUnlimited = allows((load, day) => Math.min(load, lengths[day]));

  if (aim === 'fewest periods' && isUnlimited)
    return { plan: colourEdges(people.length, pairs), method: 'edge colouring', obstacles: [] };
  if (allows((load) => Math.ceil(load / lengths.length)))
    return {
      plan: planByDays(
        problem,
        lengths.map(() => 1),
      ),
      method: 'balanced days',
      obstacles: [],
    };
  if (isUnlimited) return { plan: planByDays(problem, lengths), method: 'days in proportion', obstacles: [] };
  return undefined;
}

function bySearch(open: MeetingProblem, random: Random, effort: Effort): Pick<Attempt, 'plan' | 'method'> {
  const matched = planPeriodByPeriod(open);
  if (missingFrom(open, matched) === 0) return { plan: matched, method: 'period by period' };
  const search = new GroupByGroup(open, random);
  const flowed = search.construct();
  if (missingFrom(open, flowed) === 0) return { plan: flowed, method: 'group by group' };
  const repaired = search.repair(effort);
  return missingFrom(open, matched) < missingFrom(open, repaired)
    ? { plan: matched, method: 'period by period' }
    : { plan: repaired, method: 'repair search' };
}
