// Staffs the season period by period, each with a matching that favours those furthest behind their share.
import { maxWeightMatching, UNMATCHED } from '../../../solver/matching/max-weight.ts';
import { sum } from '../../collections.ts';
import type { Rota, RotaPost } from './rota.ts';

/** How many people a post should have by the end of a round. */
export type Quota = (post: RotaPost) => number;

/** An idle period in someone's day counts as much against them as being this many duties ahead. */
const GAP_COST = 1;

export function sweep(rota: Rota, quota: Quota): void {
  const vacancies = rota.posts.map((post) => Math.max(0, quota(post) - post.staff.length));
  const demand = rota.periods.map(({ posts }) => sum(posts.map((post) => vacancies[post])));
  const people = [...rota.people.keys()];
  const chances = people.map((person) =>
    rota.days.map((periods) =>
      periods.filter((period) => demand[period] > 0 && rota.isFreeIn(person, period)),
    ),
  );
  const shares = fairShares(rota, chances, sum(demand));
  // A share falls due over the periods in which its owner is free, so someone who is seldom free is soon behind.
  const pace = people.map(
    (person) => shares[person] / sum(chances[person].map((day) => sum(day.map((period) => demand[period])))),
  );
  const behind = new Float64Array(people.length);
  const urgency = new Float64Array(people.length);

  rota.periods.forEach(({ day, posts }, period) => {
    if (demand[period] === 0) return;
    const free = people.filter((person) => rota.isFreeIn(person, period));
    for (const person of free) {
      behind[person] += pace[person] * demand[period];
      urgency[person] = behind[person] - GAP_COST * (rota.gaps(person, day, period) - rota.gaps(person, day));
    }
    const queue = free
      .filter((person) => !rota.isFull(person) && !rota.isDayFull(person, day))
      .sort((a, b) => urgency[b] - urgency[a]);
    const open = posts.filter((post) => vacancies[post] > 0);
    for (const person of staffPeriod(rota, queue, open, vacancies)) behind[person]--;
  });
}

/** How many more duties each would get if loads rose to one level, as far as limits and free periods allow. */
function fairShares(rota: Rota, chances: readonly number[][][], duties: number): number[] {
  const spare = chances.map((days, person) => {
    const possible = sum(days.map(({ length }) => Math.min(length, rota.mostADay[person])));
    return Math.min(possible, rota.mostDuties[person] - rota.load(person));
  });
  const sharesAt = (level: number): number[] =>
    spare.map((most, person) => Math.max(0, Math.min(most, level - rota.load(person))));
  let [low, high] = [0, rota.periods.length];
  while (high - low > 0.001) {
    const level = (low + high) / 2;
    if (sum(sharesAt(level)) < duties) low = level;
    else high = level;
  }
  return sharesAt(high);
}

/** Fills as many places as can be filled, from as near the head of the queue as can be. Returns who was chosen. */
function staffPeriod(
  rota: Rota,
  queue: readonly number[],
  open: readonly number[],
  vacancies: readonly number[],
): number[] {
  const places: number[] = [];
  const offers = open.map((post) => {
    const first = places.length;
    for (let count = Math.min(vacancies[post], queue.length); count > 0; count--) places.push(post);
    return { post, first, last: places.length, count: 0 };
  });

  // One of a post's best few is always left over for it, so the edges to the others can be left out.
  const few = Math.min(places.length, queue.length);
  const targets = new Int32Array(places.length * few);
  const weights = new Int32Array(targets.length);
  const starts = [0];
  for (let rank = 0, edge = 0; rank < queue.length && edge < targets.length; rank++) {
    for (const offer of offers) {
      if (offer.count === few || !rota.canTake(queue[rank], offer.post)) continue;
      offer.count++;
      for (let place = offer.first; place < offer.last; place++) targets[edge++] = place;
    }
    weights.fill(queue.length - rank, starts[rank], edge);
    starts.push(edge);
  }

  const chosen: number[] = [];
  maxWeightMatching({ rights: places.length, starts, targets, weights }).forEach((place, rank) => {
    if (place === UNMATCHED) return;
    rota.take(queue[rank], places[place]);
    chosen.push(queue[rank]);
  });
  return chosen;
}
