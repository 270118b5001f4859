// König's theorem, constructively: as many colours suffice as the busiest person has meetings.
import { loadsOf, type Pair, type Plan, type Side } from './problem.ts';

const NOBODY = -1;

/** Each pair's colours, counted from 0. */
export function colourEdges(personCount: number, pairs: readonly Pick<Pair, Side | 'count'>[]): Plan {
  const colourCount = loadsOf(personCount, pairs).reduce((most, load) => Math.max(most, load), 0);
  const pairAt = Array.from({ length: personCount }, () => new Int32Array(colourCount).fill(NOBODY));

  /** Exchanges two colours along the path that leaves a person by the first. They must lack the second. */
  const exchange = (start: number, first: number, second: number): void => {
    for (let person = start, colour = first; ; colour = first + second - colour) {
      const own = pairAt[person];
      const pair = own[colour];
      [own[first], own[second]] = [own[second], own[first]];
      if (pair === NOBODY) return;
      person = pairs[pair].group + pairs[pair].examiner - person;
    }
  };

  pairs.forEach(({ group, examiner, count }, pair) => {
    for (let meeting = 0; meeting < count; meeting++) {
      const colour = pairAt[group].indexOf(NOBODY);
      // The path enters groups only by this colour, so it cannot reach a group that lacks it.
      if (pairAt[examiner][colour] !== NOBODY) exchange(examiner, colour, pairAt[examiner].indexOf(NOBODY));
      pairAt[group][colour] = pairAt[examiner][colour] = pair;
    }
  });

  const plan: Plan = pairs.map(() => []);
  pairAt.forEach((own, person) =>
    own.forEach((pair, colour) => pair !== NOBODY && pairs[pair].group === person && plan[pair].push(colour)),
  );
  return plan;
}
