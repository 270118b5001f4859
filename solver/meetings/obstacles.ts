// Proofs that not every meeting can be held, in terms that can be put into names.
import { OwnNetwork } from './own-network.ts';
import { type MeetingProblem, pairsByPerson, partnerIn } from './problem.ts';

/** Counts are of meetings that are not fixed, and of periods that fixed meetings leave free. */
export type Obstacle =
  /** Hall's condition: the partners owe the person more meetings than there are periods for. */
  | { type: 'too few periods'; person: number; partners: number[]; meetings: number; periods: number[] }
  /** There are periods enough, but the daily limits of the person or the partners let only `most` be held. */
  | { type: 'daily limits'; person: number; partners: number[]; meetings: number; most: number }
  /** Each of these examiners has at most two timetables, and no choice of them agrees. */
  | { type: 'no agreement'; examiners: number[] };

/** At most one for each person. The problem has no fixed meetings. */
export function findObstacles(problem: MeetingProblem): Obstacle[] {
  const { people, pairs, periodDays } = problem;
  const unlimited: MeetingProblem = {
    ...problem,
    people: people.map(({ free, mostOnDay }) => ({ free, mostOnDay: mostOnDay.map(() => Infinity) })),
  };

  return pairsByPerson(problem).flatMap((own, person): Obstacle[] => {
    const limited = shortfall(problem, person, own);
    if (!limited) return [];
    const plain = shortfall(unlimited, person, own);
    const { blocked, meetings, most } = plain ?? limited;
    const partners = blocked.map((pair) => partnerIn(pairs[pair], person));
    if (!plain) return [{ type: 'daily limits', person, partners, meetings, most }];
    const periods = [...periodDays.keys()].filter(
      (period) => people[person].free[period] && partners.some((partner) => people[partner].free[period]),
    );
    return [{ type: 'too few periods', person, partners, meetings, periods }];
  });
}

interface Shortfall {
  /** The pairs on the source's side of a least cut, which compete for the same periods. */
  blocked: number[];
  meetings: number;
  most: number;
}

function shortfall(problem: MeetingProblem, person: number, own: readonly number[]): Shortfall | undefined {
  const total = (pairs: readonly number[]): number =>
    pairs.reduce((sum, pair) => sum + problem.pairs[pair].count, 0);
  const { network, source, sink, pairNodes } = new OwnNetwork(problem, person, own);
  const missing = total(own) - network.maxFlow(source, sink);
  if (missing === 0) return undefined;
  const steps = network.stepsFrom(source);
  const blocked = own.filter((_, index) => steps[pairNodes[index]] >= 0);
  return { blocked, meetings: total(blocked), most: total(blocked) - missing };
}
