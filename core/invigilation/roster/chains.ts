// Chains of exchanges: A takes a post and gives up another, B takes that one, and so on. These are the
// augmenting paths of a flow, so the search misses nothing unless duties overlap from one period to another.
import { NONE, type Rota, type Step } from './rota.ts';

export interface ChainGoal {
  /** The firmest duty that may be given up. */
  firmness: number;
  /** A chain ends with someone who may simply have one more duty, */
  mayGain: (person: number) => boolean;
  /** or at a post that can spare someone. */
  canSpare: (post: number) => boolean;
}

/**
 * What a failed search has reached leads nowhere, and later searches skip it. So the goal may become
 * harder between searches, but never easier.
 */
export class Chains {
  private readonly rota: Rota;
  private readonly goal: ChainGoal;
  /** For each post that has been reached, the step that leaves it a person short. */
  private readonly vacatedBy: (Step | undefined)[];
  /** Those who still have a duty that no search has reached, or who may gain one. */
  private people: number[];
  private queue: number[] = [];

  constructor(rota: Rota, goal: ChainGoal) {
    this.rota = rota;
    this.goal = goal;
    this.vacatedBy = rota.posts.map(() => undefined);
    this.people = [...rota.people.keys()];
  }

  /** Finds the post one more person. */
  fill(post: number): boolean {
    return this.search([{ person: NONE, takes: NONE, drops: post }]);
  }

  /** Leaves the person with one duty fewer, and every post with as many people. */
  relieve(person: number): boolean {
    const movable = this.rota.postsHeld[person].filter((post) => this.mayDrop(person, post));
    return this.search(movable.map((drops) => ({ person, takes: NONE, drops })));
  }

  private search(firstSteps: readonly Step[]): boolean {
    const { people } = this;
    this.queue = [];
    for (const step of firstSteps) if (!this.vacatedBy[step.drops]) this.reach(step);
    // The queue grows as it is read, so the shortest chain is found first.
    let next = 0;
    while (next < this.queue.length && !this.offer(this.queue[next])) next++;
    if (next === this.queue.length) return false;
    for (const post of this.queue) this.vacatedBy[post] = undefined;
    this.people = people;
    return true;
  }

  private reach(step: Step): void {
    this.vacatedBy[step.drops] = step;
    this.queue.push(step.drops);
  }

  private mayDrop(person: number, post: number): boolean {
    return this.rota.firmnessOf(person, post) <= this.goal.firmness;
  }

  /** Offers the post to everyone. True if that completes a chain. */
  private offer(post: number): boolean {
    const { rota, goal } = this;
    if (goal.canSpare(post) && this.complete(post, [])) return true;
    for (const person of this.people) {
      if (!goal.mayGain(person) || !rota.canTake(person, post)) continue;
      if (this.complete(post, [{ person, takes: post, drops: NONE }])) return true;
    }
    this.people = this.people.filter((person) => !this.reachThrough(person, post));
    return false;
  }

  /** Reaches each post that the person could give up for this one. True if any would do. */
  private reachThrough(person: number, post: number): boolean {
    const { rota } = this;
    if (!rota.isAvailable(person, post)) return false;
    const { day } = rota.posts[post];
    const isDayFull = rota.isDayFull(person, day);
    const clash = rota.clashOf(person, post);
    if (clash !== NONE) {
      const makesRoom = !isDayFull || rota.posts[clash].day === day;
      if (makesRoom && !this.vacatedBy[clash] && rota.clashOf(person, post, clash) === NONE)
        this.swap(person, post, clash);
      return false;
    }
    if (isDayFull) for (const period of rota.days[day]) this.swap(person, post, rota.postIn(person, period));
    else for (const held of rota.postsHeld[person]) this.swap(person, post, held);
    return !isDayFull;
  }

  private swap(person: number, takes: number, drops: number): void {
    if (drops !== NONE && !this.vacatedBy[drops] && this.mayDrop(person, drops))
      this.reach({ person, takes, drops });
  }

  private complete(last: number, steps: Step[]): boolean {
    for (let post = last; post !== NONE;) {
      const step = this.vacatedBy[post]!;
      if (step.person !== NONE) steps.push(step);
      post = step.takes;
    }
    return this.rota.exchange(steps);
  }
}
