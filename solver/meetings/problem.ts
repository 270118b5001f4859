// Orals and classes: groups and examiners are the two sides of a bipartite multigraph, with an edge for
// each meeting, and periods are the edges' colours. Periods are in time order, and none overlap.

/** A group or an examiner. */
export interface Person {
  /** For each period. */
  free: boolean[];
  /** For each day; Infinity for no limit. */
  mostOnDay: number[];
}

export const SIDES = ['group', 'examiner'] as const;
export type Side = (typeof SIDES)[number];

export interface Pair {
  /** Places in the list of people. Nobody is on both sides. */
  group: number;
  examiner: number;
  count: number;
  /** The periods of those of its meetings that may not move. No two collide, and both people are free then. */
  fixed: number[];
}

export interface MeetingProblem {
  /** Days are numbered from 0, with none missing. */
  periodDays: number[];
  people: Person[];
  pairs: Pair[];
}

/** For each pair, the periods in which it meets. */
export type Plan = number[][];

export function periodsByDay({ periodDays }: MeetingProblem): number[][] {
  const days: number[][] = [];
  periodDays.forEach((day, period) => (days[day] ??= []).push(period));
  return days;
}

/** For each person, the pairs that they are in. */
export function pairsByPerson({ people, pairs }: MeetingProblem): number[][] {
  const own = people.map((): number[] => []);
  pairs.forEach((pair, index) => SIDES.forEach((side) => own[pair[side]].push(index)));
  return own;
}

export function loadsOf(personCount: number, pairs: readonly Pick<Pair, Side | 'count'>[]): number[] {
  const loads = new Array<number>(personCount).fill(0);
  for (const pair of pairs) for (const side of SIDES) loads[pair[side]] += pair.count;
  return loads;
}

export function partnerIn({ group, examiner }: Pair, person: number): number {
  return person === group ? examiner : group;
}

export function missingFrom({ pairs }: MeetingProblem, plan: Plan): number {
  return pairs.reduce((sum, { count }, pair) => sum + count - plan[pair].length, 0);
}

/** For striking out periods and daily room as meetings are held. */
export function copiesOf(people: readonly Person[]): Person[] {
  return people.map(({ free, mostOnDay }) => ({ free: [...free], mostOnDay: [...mostOnDay] }));
}

/** What is left to plan: a fixed meeting only takes away a period, and part of a day, from two people. */
export function withoutFixed({ periodDays, people, pairs }: MeetingProblem): MeetingProblem {
  const left = copiesOf(people);
  for (const pair of pairs) {
    for (const period of pair.fixed) {
      for (const { free, mostOnDay } of SIDES.map((side) => left[pair[side]])) {
        free[period] = false;
        mostOnDay[periodDays[period]]--;
      }
    }
  }
  return {
    periodDays,
    people: left,
    pairs: pairs.map((pair) => ({ ...pair, count: pair.count - pair.fixed.length, fixed: [] })),
  };
}

/** The same meetings in only the first periods. Fixed meetings must be among them. */
export function inFirstPeriods({ periodDays, people, pairs }: MeetingProblem, count: number): MeetingProblem {
  return {
    periodDays: periodDays.slice(0, count),
    people: people.map(({ free, mostOnDay }) => ({ free: free.slice(0, count), mostOnDay })),
    pairs,
  };
}

/** How many meetings a person could have, if the others were always free. */
export function roomFor(days: readonly number[][], { free, mostOnDay }: Person): number {
  return days.reduce(
    (room, periods, day) => room + Math.min(mostOnDay[day], periods.filter((period) => free[period]).length),
    0,
  );
}
