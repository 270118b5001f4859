// For tests: small problems that use every feature, and a slow, plain statement of their cost.
import {
  ALONE,
  cohortsOf,
  FORBIDDEN,
  type Layout,
  type Party,
  plainProblem,
  type Problem,
  UNPLACED,
} from './problem.ts';
import { Random } from './random.ts';

function sequence<Item>(length: number, make: (index: number) => Item): Item[] {
  return Array.from({ length }, (_, index) => make(index));
}

export function randomProblem(seed: number, examCount = 12, periodCount = 6): Problem {
  const random = new Random(seed);
  const exam = (): number => random.below(examCount);
  const costOrBan = (): number => (random.below(8) === 0 ? FORBIDDEN : random.below(2) * random.below(9));
  const costByGap = sequence(periodCount, () => random.below(2) * random.below(20));
  const party = (owner: number): Party => {
    const size = 1 + random.below(12);
    const overstays = sequence(periodCount, (period) =>
      sequence(Math.min(random.below(3), periodCount - 1 - period), (later) => Math.ceil(size / (2 + later))),
    );
    return {
      exam: owner,
      size,
      rooms: [0, 1, 2, 3].filter(() => random.below(5) > 0),
      splittable: random.below(2) === 0,
      company: random.below(5) === 0 ? [ALONE, 1, 2][random.below(3)] : 0,
      minutes: 60 * (1 + random.below(3)),
      overstays: random.below(4) === 0 ? overstays : undefined,
    };
  };
  const problem: Problem = {
    ...plainProblem(
      examCount,
      periodCount,
      sequence(examCount, () => sequence(2 + random.below(2), exam)),
    ),
    periodDays: sequence(periodCount, (period) => period >> 1),
    pairCosts: sequence(periodCount, (a) => sequence(periodCount, (b) => costByGap[Math.abs(a - b)])),
    periodCosts: sequence(examCount, () => sequence(periodCount, costOrBan)),
    together: sequence(random.below(3), () => [exam(), exam()]),
    links: sequence(random.below(5), () => ({
      first: exam(),
      second: exam(),
      costs: Int32Array.from(sequence(periodCount ** 2, costOrBan)),
    })),
    rooms: sequence(4, () => ({
      seats: 5 + random.below(12),
      cost: random.below(2) * 7,
      closedPeriods: [random.below(2 * periodCount)],
    })),
    parties: [...sequence(examCount, party), party(exam())],
    splitCost: random.below(30),
    mixedLengthCost: random.below(2) * 11,
  };
  return withLimitsAndWishes(problem, random);
}

function withLimitsAndWishes(problem: Problem, random: Random): Problem {
  const { examCount, rooms, parties } = problem;
  const periodCount = problem.periodDays.length;
  const costOrBan = (): number => (random.below(2) === 0 ? FORBIDDEN : 1 + random.below(20));
  const someCosts = (count: number): number[] | undefined =>
    random.below(3) === 0 ? sequence(count, () => random.below(2) * random.below(15)) : undefined;
  return {
    ...problem,
    windows: sequence(random.below(3), () => {
      const width = 1 + random.below(2);
      return {
        cohorts: cohortsOf(sequence(3, () => sequence(4, () => random.below(examCount)))),
        most: width + random.below(2),
        reach: sequence(periodCount, (period) => Math.min(periodCount - 1, period + width)),
        cost: costOrBan(),
      };
    }),
    caps: sequence(random.below(3), () => ({
      loads: sequence(examCount, () => random.below(4)),
      most: sequence(periodCount, () => (random.below(3) === 0 ? Infinity : 4 + random.below(5))),
      cost: costOrBan(),
    })),
    rooms: rooms.map((room) => ({ ...room, periodCosts: someCosts(periodCount) })),
    parties: parties.map((party) => ({ ...party, roomCosts: someCosts(rooms.length) })),
    privacies: sequence(random.below(3), () => {
      const roles = parties.map(() => random.below(5));
      const having = (role: number): number[] => [...roles.keys()].filter((party) => roles[party] === role);
      return { owners: having(0), guests: having(1), cost: 1 + random.below(20) };
    }),
  };
}

export interface Recount {
  cost: number;
  faults: string[];
}

export function recount(problem: Problem, layout: Layout): Recount {
  const total: Recount = { cost: 0, faults: [] };
  const pay = (cost: number, what: string): void => {
    if (cost === FORBIDDEN) total.faults.push(what);
    else total.cost += cost;
  };
  const { periods } = layout;
  const placed = (exam: number): boolean => periods[exam] !== UNPLACED;

  for (const { exams, size } of problem.cohorts) {
    const own = exams.filter(placed).map((exam) => periods[exam]);
    own.forEach((a, i) =>
      own.slice(0, i).forEach((b) => pay(a === b ? FORBIDDEN : size * problem.pairCosts[a][b], 'clash')),
    );
  }
  problem.periodCosts.forEach((costs, exam) => pay(placed(exam) ? costs[periods[exam]] : 0, 'period'));
  for (const exams of problem.together) {
    if (new Set(exams.filter(placed).map((exam) => periods[exam])).size > 1) pay(FORBIDDEN, 'together');
  }
  for (const { first, second, costs } of problem.links) {
    if (placed(first) && placed(second))
      pay(costs[periods[first] * problem.periodDays.length + periods[second]], 'link');
  }
  for (const { cohorts, most, reach, cost } of problem.windows) {
    for (const { exams, size } of cohorts) {
      const own = exams
        .filter(placed)
        .map((exam) => periods[exam])
        .sort((a, b) => a - b);
      own
        .slice(most)
        .forEach(
          (last, i) => last <= reach[own[i]] && pay(cost === FORBIDDEN ? cost : size * cost, 'window'),
        );
    }
  }
  for (const { loads, most, cost } of problem.caps) {
    most.forEach((limit, period) => {
      const excess = loads.reduce((sum, load, exam) => sum + (periods[exam] === period ? load : 0), -limit);
      if (excess > 0) pay(cost === FORBIDDEN ? cost : excess * cost, 'cap');
    });
  }

  const stays = problem.parties.flatMap((party, index) => {
    if (!placed(party.exam)) return [];
    const booked = layout.bookings[index];
    const seats = booked.flatMap(({ room, seats }) => sequence(seats, () => room));
    if (seats.length !== party.size || seats.some((room) => !party.rooms.includes(room)))
      pay(FORBIDDEN, 'seats');
    if (booked.length > 1)
      pay(party.splittable ? (booked.length - 1) * problem.splitCost : FORBIDDEN, 'split');
    for (const { room } of booked) pay(problem.rooms[room].cost + (party.roomCosts?.[room] ?? 0), 'room');
    const start = periods[party.exam];
    return [party.size, ...(party.overstays?.[start] ?? [])].flatMap((count, later) =>
      seats
        .slice(0, count)
        .map((room) => ({ party, index, room, period: start + later, starts: later === 0 })),
    );
  });
  problem.rooms.forEach(({ seats, closedPeriods, periodCosts }, room) => {
    for (const period of problem.periodDays.keys()) {
      const here = stays.filter((stay) => stay.room === room && stay.period === period);
      if (here.length > (closedPeriods.includes(period) ? 0 : seats)) pay(FORBIDDEN, 'overfull');
      if (
        new Set(here.map(({ party, index }) => (party.company === ALONE ? -1 - index : party.company))).size >
        1
      )
        pay(FORBIDDEN, 'company');
      if (here.length > 0) pay(periodCosts?.[period] ?? 0, 'opening');
      for (const { owners, guests, cost } of problem.privacies) {
        const minded = here.filter(({ index }) => !guests.includes(index));
        if (new Set(minded.map(({ index }) => owners.includes(index))).size > 1) pay(cost, 'privacy');
      }
      const lengths = new Set(here.flatMap(({ party, starts }) => (starts ? [party.minutes] : [])));
      pay(Math.max(0, lengths.size - 1) * problem.mixedLengthCost, 'lengths');
    }
  });
  return total;
}
