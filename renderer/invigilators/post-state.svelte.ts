import { type Obstacle, obstaclesTo } from '../../core/invigilation/obstacles.ts';
import { dutiesByInvigilator, type Post } from '../../core/invigilation/views.ts';
import type { Duty, Season } from '../../core/season/model.ts';
import { listed } from '../../core/season/wording.ts';
import { messageOf, request } from '../bridge.ts';
import { facts } from '../format.ts';
import type { Option } from '../options.ts';
import { duties } from './lists.ts';

const wordsOf = (obstacles: readonly Obstacle[]): string => listed(obstacles.map(({ words }) => words));

/** Changes by hand to who is on duty in one room and period. */
export class PostState {
  /** The person whom the next choice replaces. */
  replacing = $state<string>();
  failure = $state('');
  #doubted = $state<string>();

  readonly #source: () => { season: Season; post: Post };

  constructor(source: () => { season: Season; post: Post }) {
    this.#source = source;
  }

  /** Everyone who is not here: the free first, and of those the least busy. */
  readonly #others = $derived.by(() => {
    const { season, post } = this.#source();
    const rank = ([first]: Obstacle[]): number => (!first ? 0 : first.kind === 'on duty' ? 1 : 2);
    return [...dutiesByInvigilator(season).values()]
      .filter((own) => !own.duties.some((each) => each.post === post))
      .map((own) => ({
        ...own.invigilator,
        load: own.duties.length,
        obstacles: obstaclesTo(season, own, post),
      }))
      .sort((a, b) => rank(a.obstacles) - rank(b.obstacles) || a.load - b.load);
  });

  readonly options: Option[] = $derived(
    this.#others.map(({ name, department, load, obstacles }) => ({
      value: name,
      hint: facts(wordsOf(obstacles) || 'free', duties(load), department),
    })),
  );

  /** A choice that waits to be confirmed, because the person is not free. */
  readonly doubt = $derived.by(() => {
    const person = this.#others.find(({ name }) => name === this.#doubted);
    if (!person?.obstacles.length) return undefined;
    const isMove = person.obstacles[0].kind === 'on duty';
    const text = `${person.name} is ${wordsOf(person.obstacles)}.`;
    return { name: person.name, text, action: isMove ? 'Move here' : 'Assign anyway' };
  });

  async choose(name: string): Promise<void> {
    this.#doubted = name;
    if (!this.doubt) await this.assign(name);
  }

  cancel(): void {
    this.#doubted = this.replacing = undefined;
  }

  assign(invigilator: string): Promise<void> {
    const { period, room, duties: present } = this.#source().post;
    const dropped = present.filter((duty) => duty.invigilator === this.replacing);
    return this.#change(
      dropped.length > 0
        ? `Replace ${this.replacing} with ${invigilator}`
        : `Put ${invigilator} in ${room.name}`,
      dropped,
      [{ invigilator, period: period.name, room: room.name, isPinned: true }],
    );
  }

  remove(duty: Duty): Promise<void> {
    return this.#change(`Take ${duty.invigilator} out of ${duty.room}`, [duty], []);
  }

  togglePin(duty: Duty): Promise<void> {
    const description = `${duty.isPinned ? 'Unpin' : 'Pin'} ${duty.invigilator} in ${duty.room}`;
    return this.#change(description, [], [{ ...duty, isPinned: !duty.isPinned }]);
  }

  async #change(description: string, dropped: Duty[], put: Duty[]): Promise<void> {
    this.cancel();
    this.failure = '';
    try {
      await request('edit', { type: 'duties', description, dropped, put });
    } catch (error) {
      this.failure = messageOf(error);
    }
  }
}
