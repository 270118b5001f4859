// Makes the roster. The same task always gives the same duties.
import type { Duty } from '../../season/model.ts';
import { closeGaps, evenLoads, fillShortfalls, tradeRuns } from './exchanges.ts';
import { KEPT, NEW, PINNED, Rota } from './rota.ts';
import { type Quota, sweep } from './sweep.ts';
import type { RosterTask } from './task.ts';

/** Each round covers the whole season, so that scarce staff go first to the rooms that have fewest. */
const ROUNDS: Quota[] = [() => 1, ({ needed }) => Math.ceil(needed / 2), ({ needed }) => needed];

export function makeRoster(task: RosterTask): Duty[] {
  const rota = new Rota(task);
  keepDuties(rota, task);
  for (const quota of ROUNDS) {
    sweep(rota, quota);
    fillShortfalls(rota, quota, NEW);
    // People may have been told of their duties, so those move only as a last resort.
    if (task.duties.some(({ isPinned }) => !isPinned)) fillShortfalls(rota, quota, KEPT);
  }
  // Where duties overlap, an exchange can make way for another that has already been tried.
  const refill = (): boolean => ROUNDS.some((quota) => fillShortfalls(rota, quota, KEPT));
  do {
    while (evenLoads(rota) || tradeRuns(rota));
    closeGaps(rota);
  } while (refill());

  return task.posts.flatMap(({ period, room }, post) =>
    rota.posts[post].staff.map((person) => ({
      invigilator: rota.people[person].name,
      period,
      room,
      isPinned: rota.firmnessOf(person, post) === PINNED,
    })),
  );
}

/** A pin stays for as long as its room has an exam. Another duty stays if it is needed and breaks no rule. */
function keepDuties(rota: Rota, task: RosterTask): void {
  const people = new Map(rota.people.map(({ name }, person) => [name, person]));
  const posts = new Map(task.posts.map(({ period, room }, post) => [JSON.stringify([period, room]), post]));
  const duties = task.duties
    .flatMap(({ invigilator, period, room, isPinned }) => {
      const post = posts.get(JSON.stringify([period, room]));
      return post === undefined ? [] : [{ person: people.get(invigilator)!, post, isPinned }];
    })
    .sort((a, b) => Number(b.isPinned) - Number(a.isPinned) || a.post - b.post || a.person - b.person);
  for (const { person, post, isPinned } of duties) {
    const { staff, needed } = rota.posts[post];
    if (isPinned) rota.take(person, post, PINNED);
    else if (staff.length < needed && rota.canTake(person, post)) rota.take(person, post, KEPT);
  }
}
