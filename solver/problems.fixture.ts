// For tests: small problems that use every feature, and a slow, plain statement of their cost.
import { FORBIDDEN, type Party, plainProblem, type Problem, type Solution, UNPLACED } from './problem.ts';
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
      company: random.below(5) === 0 ? 1 + random.below(2) : 0,
      minutes: 60 * (1 + random.below(3)),
      overstays: random.below(4) === 0 ? overstays : undefined,
    };
  };
  return {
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
}

export interface Recount {
  cost: number;
  faults: string[];
}

export function recount(problem: Problem, layout: Pick<Solution, 'periods' | 'bookings'>): Recount {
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

  const stays = problem.parties.flatMap((party, index) => {
    if (!placed(party.exam)) return [];
    const booked = layout.bookings[index];
    const seats = booked.flatMap(({ room, seats }) => sequence(seats, () => room));
    if (seats.length !== party.size || seats.some((room) => !party.rooms.includes(room)))
      pay(FORBIDDEN, 'seats');
    if (booked.length > 1)
      pay(party.splittable ? (booked.length - 1) * problem.splitCost : FORBIDDEN, 'split');
    for (const { room } of booked) pay(problem.rooms[room].cost, 'room');
    const start = periods[party.exam];
    return [party.size, ...(party.overstays?.[start] ?? [])].flatMap((count, later) =>
      seats.slice(0, count).map((room) => ({ party, room, period: start + later, starts: later === 0 })),
    );
  });
  problem.rooms.forEach(({ seats, closedPeriods }, room) => {
    for (const period of problem.periodDays.keys()) {
      const here = stays.filter((stay) => stay.room === room && stay.period === period);
      if (here.length > (closedPeriods.includes(period) ? 0 : seats)) pay(FORBIDDEN, 'overfull');
      if (new Set(here.map(({ party }) => party.company)).size > 1) pay(FORBIDDEN, 'company');
      const lengths = new Set(here.flatMap(({ party, starts }) => (starts ? [party.minutes] : [])));
      pay(Math.max(0, lengths.size - 1) * problem.mixedLengthCost, 'lengths');
    }
  });
  return total;
}
