// The students, numbered in order of ID. Looking an ID up is the slowest step of most passes over a large
// season, so each exam's candidates are looked up once.
import { LatestResults, memoised } from '../caches.ts';
import { compareText } from '../collections.ts';
import type { Season, Student } from '../season/model.ts';

class Roll {
  readonly students: readonly Student[];
  readonly #places = new Map<string, number>();
  readonly #placesOfLists = new LatestResults<Int32Array>();

  constructor(students: readonly Student[]) {
    this.students = students.toSorted((a, b) => compareText(a.id, b.id));
    this.students.forEach(({ id }, place) => this.#places.set(id, place));
  }

  placeOf(id: string): number | undefined {
    return this.#places.get(id);
  }

  get(id: string): Student | undefined {
    return this.students[this.#places.get(id) ?? -1];
  }

  /** All must be on the roll. */
  placesOf(ids: readonly string[]): Int32Array {
    return this.#placesOfLists.of([ids], () => new Int32Array(ids.map((id) => this.#places.get(id)!)));
  }
}

const rollFrom = memoised((students: readonly Student[]) => new Roll(students));

export const rollOf = ({ students }: Pick<Season, 'students'>): Roll => rollFrom(students);
