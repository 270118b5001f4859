// A Lagrangean heuristic. Good multipliers leave each period few sets of courses that lose little, and a
// timetable is then any choice of them in which each course has its number of papers.
import type { Random } from '../random.ts';

export interface Offer {
  period: number;
  courses: number[];
  /** Against the period's best set. */
  loss: number;
}

const STEPS = 1500;
/** What a paper too many or too few costs at first, against a loss of 1, and how fast that rises while it lasts. */
const WEIGHT = { first: 0.3, rise: 0.02, fading: 0.995 };
/** For up to this many steps, a period keeps the set that it has just taken. */
const MOST_TENURE = 6;

/** The choice, one offer for each period, that loses least among those found. `start` is any choice. */
export function matchCounts(
  papers: readonly number[],
  offers: readonly Offer[],
  start: readonly Offer[],
  random: Random,
): Offer[] | undefined {
  const chosen = [...start];
  const excess = Int32Array.from(papers, (count) => -count);
  const add = ({ courses }: Offer, sign: number): void =>
    courses.forEach((course) => (excess[course] += sign));
  chosen.forEach((offer) => add(offer, 1));
  const weights = new Float64Array(papers.length).fill(WEIGHT.first);
  const keptUntil = new Int32Array(chosen.length);

  const changeOf = (offer: Offer): number => {
    const old = chosen[offer.period];
    let change = offer.loss - old.loss;
    for (const course of offer.courses)
      if (!old.courses.includes(course)) change += excess[course] < 0 ? -weights[course] : weights[course];
    for (const course of old.courses)
      if (!offer.courses.includes(course)) change += excess[course] > 0 ? -weights[course] : weights[course];
    return change;
  };

  let [best, leastLoss]: [Offer[] | undefined, number] = [undefined, Infinity];
  for (let step = 0; step < STEPS; step++) {
    let [move, lowest]: [Offer | undefined, number] = [undefined, Infinity];
    for (const offer of offers) {
      if (keptUntil[offer.period] > step || offer === chosen[offer.period]) continue;
      const change = changeOf(offer) + random.fraction() * WEIGHT.rise;
      if (change < lowest) [move, lowest] = [offer, change];
    }
    if (!move) continue;
    add(chosen[move.period], -1);
    add(move, 1);
    chosen[move.period] = move;
    keptUntil[move.period] = step + 2 + random.below(MOST_TENURE);

    excess.forEach(
      (count, course) =>
        (weights[course] = weights[course] * WEIGHT.fading + (count === 0 ? 0 : WEIGHT.rise)),
    );
    const loss = excess.every((count) => count === 0)
      ? chosen.reduce((sum, offer) => sum + offer.loss, 0)
      : Infinity;
    if (loss < leastLoss) [best, leastLoss] = [[...chosen], loss];
  }
  return best;
}
