// What a sweep cannot see, because it never looks back: avoidable shortfalls, uneven loads and gaps.
import { groupBy } from '../../collections.ts';
import { Chains } from './chains.ts';
import { NEW, NONE, type Rota, type Step } from './rota.ts';
import type { Quota } from './sweep.ts';

/** Brings posts up to their quota, if need be with people from posts that are above theirs. */
export function fillShortfalls(rota: Rota, quota: Quota, firmness: number): boolean {
  const lack = (post: number): number => quota(rota.posts[post]) - rota.posts[post].staff.length;
  const chains = new Chains(rota, { firmness, mayGain: () => true, canSpare: (post) => lack(post) < 0 });
  let isChanged = false;
  for (const post of rota.posts.keys()) {
    while (lack(post) > 0 && chains.fill(post)) isChanged = true;
  }
  return isChanged;
}

/** Passes duties from the busiest to anyone who has at least two fewer. */
export function evenLoads(rota: Rota): boolean {
  const people = [...rota.people.keys()];
  let level = Math.max(0, ...people.map((person) => rota.load(person)));
  const mayGain = (person: number): boolean => rota.load(person) <= level - 2 && !rota.isFull(person);
  const chains = new Chains(rota, { firmness: NEW, mayGain, canSpare: () => false });
  let isChanged = false;
  for (; people.some(mayGain); level--) {
    for (const person of people) {
      if (rota.load(person) === level && people.some(mayGain) && chains.relieve(person)) isChanged = true;
    }
  }
  return isChanged;
}

/** Where duties overlap, two equals may have to trade a whole run of them, which no chain does. */
export function tradeRuns(rota: Rota): boolean {
  const equals = groupBy(rota.people.keys(), (person) =>
    JSON.stringify([
      rota.mostDuties[person],
      rota.mostADay[person],
      rota.people[person].unavailable.toSorted(),
    ]),
  );
  let isChanged = false;
  for (const group of equals.values()) {
    for (const busy of group) {
      for (const idle of group) {
        if (rota.load(busy) - rota.load(idle) >= 2 && tradeRun(rota, busy, idle)) isChanged = true;
      }
    }
  }
  return isChanged;
}

function tradeRun(rota: Rota, busy: number, idle: number): boolean {
  const lead = rota.load(busy) - rota.load(idle);
  const own = rota.postsHeld[busy].filter((post) => rota.firmnessOf(busy, post) === NEW);
  return own.some((first) => {
    const run = [{ from: busy, to: idle, post: first }];
    for (const { from, to, post } of run) {
      for (const other of rota.postsHeld[to]) {
        if (rota.clash(post, other) && !run.some((each) => each.from === to && each.post === other))
          run.push({ from: to, to: from, post: other });
      }
    }
    const passed = run.reduce((net, { from }) => net + (from === busy ? 1 : -1), 0);
    return (
      passed > 0 &&
      passed < lead &&
      run.every(({ from, post }) => rota.firmnessOf(from, post) === NEW) &&
      rota.exchange(run.flatMap(({ from, to, post }) => handOver(from, to, post)))
    );
  });
}

const handOver = (from: number, to: number, post: number): Step[] => [
  { person: from, drops: post, takes: NONE },
  { person: to, drops: NONE, takes: post },
];

/** Two people swap duties within a day, wherever that leaves them fewer idle periods between them. */
export function closeGaps(rota: Rota): void {
  rota.days.forEach((periods, day) => {
    for (const person of rota.people.keys()) {
      for (const from of periods) {
        for (const to of periods) {
          const post = rota.postIn(person, from);
          if (post === NONE || rota.firmnessOf(person, post) !== NEW || !rota.isFreeIn(person, to)) continue;
          const saved = rota.gaps(person, day) - rota.gaps(person, day, to, from);
          if (saved > 0) swapInto(rota, person, post, to, saved);
        }
      }
    }
  });
}

function swapInto(rota: Rota, person: number, post: number, to: number, saved: number): void {
  const { day, period: from } = rota.posts[post];
  for (const wanted of rota.periods[to].posts) {
    if (!rota.isAvailable(person, wanted) || rota.clashOf(person, wanted, post) !== NONE) continue;
    const partners = rota.posts[wanted].staff.filter(
      (other) =>
        rota.isFreeIn(other, from) &&
        rota.firmnessOf(other, wanted) === NEW &&
        rota.gaps(other, day, from, to) - rota.gaps(other, day) < saved,
    );
    for (const other of partners) {
      if (rota.exchange([...handOver(person, other, post), ...handOver(other, person, wanted)])) return;
    }
  }
}
