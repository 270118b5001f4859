// The search's settings, each a ratio to the problem's own sizes or to the length of the run. They were
// chosen on short runs over several kinds of instance, where most could be halved or doubled unnoticed.

export const COOLING = {
  /** The first temperature, against a blend of what exams have at stake and what they really pay. */
  hot: 0.7,
  stakeInBlend: 0.4,
  /** Where the main cooling ends, against the mean cost of a vertex in the first timetable. */
  cool: 0.04,
  /** The last temperature, against the smallest cost. */
  cold: 0.15,
  /** The share of the run from cool to cold. */
  tail: 0.06,
  /** Above 1, lingers while hot, when the large exams settle and most of the result is decided. */
  linger: 1.4,
  /** The share of the cooling that a search from a given timetable skips, so as not to melt it. */
  warmStart: 0.65,
};

/** Where weights start, in units of the largest pair cost. */
export const FLOORS = {
  clash: 0.7,
  clashingStudent: 1.5,
  link: 10,
  limit: 1.5,
  seat: 0.3,
  /** Added to clashes and links, against the smaller stake of the two ends. */
  dodge: 0.7,
};

export const WEIGHTS = {
  /** How many times in a run they are adjusted. */
  steps: 1000,
  /** A weight that stays broken grows at this rate: gently at first, then steeply enough to end valid. */
  growth: (progress: number): number => 12 + 100 * progress ** 3 + 3000 * progress ** 12,
  /** Growth applies to the weight plus this much of the temperature, so that tiny weights catch up. */
  heat: 0.5,
  /** The rate at which every weight sinks. */
  decay: 4,
  /** A seat's share of growth that is not in proportion to its weight. */
  seatShare: 0.5,
};

export const MOVES = {
  /** A vertex has a turn in every sweep if its stake is this many temperatures, */
  fullStake: 15,
  /** and in at least this share of them whatever its stake. */
  fewestTurns: 0.025,
  /** The share of moves that change no cost which are made. They open space, but each takes an update. */
  idleShare: 0.2,
  // Attempts in each turn.
  neighbourSwaps: 1.5,
  peerSwaps: 1.5,
  kempeChains: 0.04,
  /** A peer is within this many places in the order of size. */
  peerReach: 20,
  longestChain: 12,
  /** How many times in a run whole periods are offered moves, and how many each time. */
  reorderings: 120,
  reorderProposals: 100,
};

export const POPULATION = {
  generations: 30,
  /** The share that gives way to the best in each generation. */
  culled: 0.2,
  /** A longer cooling than this many iterations for each unit of size gains less than another replica. */
  iterationsASize: 700,
  mostReplicasARunner: 16,
  /** How many times in a run the leaders are repaired, to give a best so far. */
  previews: 12,
};
