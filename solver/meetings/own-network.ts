// One person's meetings as a flow: from each partner, through days and periods in which both are free.
import { Network } from '../flow/network.ts';
import { type MeetingProblem, partnerIn, type Plan } from './problem.ts';

/** Whole numbers. */
interface Prices {
  /** Of a pair's meeting in a period. */
  inPeriod(pair: number, period: number): number;
  /** Of a pair's `nth` meeting on a day, counted from 1. It may not fall with `nth`. */
  onDay(pair: number, day: number, nth: number): number;
}

const FREE: Prices = { inPeriod: () => 0, onDay: () => 0 };

export class OwnNetwork {
  readonly network = new Network();
  readonly source = this.network.addNode();
  readonly sink = this.network.addNode();
  /** In the order of the pairs that were given. */
  readonly pairNodes: number[];
  private readonly choices: { arc: number; index: number; period: number }[] = [];

  constructor(
    { periodDays, people, pairs }: MeetingProblem,
    person: number,
    own: readonly number[],
    prices = FREE,
  ) {
    const { network, source, sink } = this;
    const { free, mostOnDay } = people[person];
    const nodeInto = (to: number, capacity: number): number => {
      const node = network.addNode();
      network.addArc(node, to, capacity);
      return node;
    };
    const dayNodes = mostOnDay.map((most) => nodeInto(sink, Math.min(most, periodDays.length)));
    const periodNodes = periodDays.map((day) => nodeInto(dayNodes[day], 1));

    this.pairNodes = own.map((pair, index) => {
      const { count } = pairs[pair];
      const partner = people[partnerIn(pairs[pair], person)];
      const pairNode = network.addNode();
      network.addArc(source, pairNode, count);
      let [today, todayNode, nth] = [-1, -1, 0];
      periodDays.forEach((day, period) => {
        if (count === 0 || !free[period] || !partner.free[period]) return;
        if (day !== today) [today, todayNode, nth] = [day, network.addNode(), 0];
        if (++nth <= Math.min(count, partner.mostOnDay[day]))
          network.addArc(pairNode, todayNode, 1, prices.onDay(pair, day, nth));
        const arc = network.addArc(todayNode, periodNodes[period], count, prices.inPeriod(pair, period));
        this.choices.push({ arc, index, period });
      });
      return pairNode;
    });
  }

  /** The periods of each of the pairs that were given: as many as can be, at the least price. */
  cheapestPlan(): Plan {
    this.network.cheapestMaxFlow(this.source, this.sink);
    const plan: Plan = this.pairNodes.map(() => []);
    for (const { arc, index, period } of this.choices)
      if (this.network.flowOn(arc) > 0) plan[index].push(period);
    return plan;
  }
}
