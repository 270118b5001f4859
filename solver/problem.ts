// The one problem that the search solves. Seasons and benchmark formats all compile to it.
// Exams, periods and rooms are indices, periods are in time order, and every cost is a whole number.

/** Stands where a cost would, for something that may not happen. */
export const FORBIDDEN = -1;
/** Stands where a period would, for an exam that is left out. */
export const UNPLACED = -1;

/** The company of a party that shares a room with nobody at all. */
export const ALONE = -1;

/** Students who take exactly the same exams. No two of those exams may share a period. */
export interface Cohort {
  exams: number[];
  size: number;
}

/** A rule about two exams' periods: `costs[periodOfFirst * periodCount + periodOfSecond]`. */
export interface Link {
  first: number;
  second: number;
  costs: Int32Array;
}

/** A limit on each student's exams in a stretch of periods. */
export interface Window {
  cohorts: Cohort[];
  most: number;
  /** For each period, the last one of the stretch that opens with it. It never falls. */
  reach: number[];
  /** What a student pays for each exam that has `most` later ones within its reach, or FORBIDDEN. */
  cost: number;
}

/** A limit on what starts in one period. */
export interface Cap {
  /** What each exam adds. */
  loads: number[];
  /** For each period. */
  most: number[];
  /** Paid for each unit too many, or FORBIDDEN. */
  cost: number;
}

/** A wish of some parties to share rooms only with each other. */
export interface Privacy {
  owners: number[];
  /** Parties that neither mind nor are minded. */
  guests: number[];
  /** Paid for each room and period in which an owner meets anybody else. */
  cost: number;
}

export interface Room {
  seats: number;
  /** Paid for each party that uses the room. */
  cost: number;
  closedPeriods: number[];
  /** Paid for each period in which anybody is in the room. */
  periodCosts?: number[];
}

/** Those candidates of one exam who can use the same rooms. */
export interface Party {
  exam: number;
  size: number;
  rooms: number[];
  /** What this party pays for each room of the problem, beside the room's own cost. */
  roomCosts?: number[];
  splittable: boolean;
  /** Only parties with the same number share a room. Most have 0. */
  company: number;
  minutes: number;
  /**
   * `overstays[p][k]` of them are still seated `k + 1` periods after a start in period `p`.
   * They fill the party's first seats. Absent when nobody ever overstays.
   */
  overstays?: number[][];
}

/** What makes one choice of rooms better than another, once the times are settled. */
export interface Tidiness {
  /** For each room. */
  buildings: number[];
  /** Paid for each building of a party after its first. */
  buildingCost: number;
  /** Fewer of a split party in one room are a remainder. */
  fewestSeats: number;
  remainderCost: number;
  /** Paid for each room in each period that it is used. */
  openCost: number;
  mixedLengthCost: number;
}

export interface Problem {
  examCount: number;
  /** The day of each period. */
  periodDays: number[];
  /** What one student pays for exams in two different periods. Symmetric. */
  pairCosts: number[][];
  /** Like `pairCosts`, but only to choose between timetables of equal cost. */
  closeness?: number[][];
  cohorts: Cohort[];
  /** For each exam, its cost in each period. */
  periodCosts: number[][];
  /** Exams that are left out only if nothing else helps. */
  required: number[];
  /** Paid for each exam that is left out. Leaving out fewer is better whatever it costs. */
  absenceCosts?: number[];
  /** Sets of exams that start together. They may overlap. */
  together: number[][];
  links: Link[];
  windows: Window[];
  caps: Cap[];
  rooms: Room[];
  /** None when only times are wanted. */
  parties: Party[];
  privacies: Privacy[];
  /** Paid for each room of a party after its first. */
  splitCost: number;
  /** Paid for each exam length in a room after its first. */
  mixedLengthCost: number;
  tidiness?: Tidiness;
  /** A timetable to improve, and not to forget. It may have gaps and faults, and parties without bookings. */
  start?: Layout;
  /** The start is only something to fall back on, and the search need not stay near it. */
  isStartRough?: boolean;
}

export interface Booking {
  room: number;
  seats: number;
}

/** Where everything is. It may break hard rules. */
export interface Layout {
  periods: number[];
  /** For each party, its rooms in the order that its candidates fill them. */
  bookings: Booking[][];
}

/** Whatever is placed breaks no hard rule. */
export interface Solution extends Layout {
  unplaced: number;
  cost: number;
}

export function isBetter(
  a: Pick<Solution, 'unplaced' | 'cost'>,
  b: Pick<Solution, 'unplaced' | 'cost'>,
): boolean {
  return a.unplaced === b.unplaced ? a.cost < b.cost : a.unplaced < b.unplaced;
}

/** A problem of clashes alone, to which a compiler adds what its format has. */
export function plainProblem(examCount: number, periodCount: number, students: Iterable<number[]>): Problem {
  const zeros = (): number[] => new Array<number>(periodCount).fill(0);
  return {
    examCount,
    periodDays: zeros().map((_, period) => period),
    pairCosts: Array.from({ length: periodCount }, zeros),
    cohorts: cohortsOf(students),
    periodCosts: Array.from({ length: examCount }, zeros),
    required: [],
    together: [],
    links: [],
    windows: [],
    caps: [],
    rooms: [],
    parties: [],
    privacies: [],
    splitCost: 0,
    mixedLengthCost: 0,
  };
}

export function cohortsOf(students: Iterable<number[]>): Cohort[] {
  const cohorts = new Map<string, Cohort>();
  for (const listed of students) {
    const exams = [...new Set(listed)].sort((a, b) => a - b);
    if (exams.length < 2) continue;
    const key = exams.join();
    const cohort = cohorts.get(key);
    if (cohort) cohort.size++;
    else cohorts.set(key, { exams, size: 1 });
  }
  return [...cohorts.values()];
}

/** The costs of a link that has one price for whatever it does not allow. */
export function linkCosts(
  periodCount: number,
  allows: (first: number, second: number) => boolean,
  cost = FORBIDDEN,
): Int32Array {
  return Int32Array.from({ length: periodCount * periodCount }, (_, cell) =>
    allows(Math.floor(cell / periodCount), cell % periodCount) ? 0 : cost,
  );
}
