import { indexBy } from '../../core/collections.ts';
import { mappingKey, mappingSchema, type Mapping } from '../../core/import/remember-schema.ts';
import { readListOrEmpty } from '../files/read-list.ts';
import { writeWhole } from '../files/write-whole.ts';

const MOST_KEPT = 200;

/** The import choices that the user has had remembered, newest first. They outlast any one season. */
export class RememberedMappings {
  readonly #file: string;
  #mappings: Mapping[];

  constructor(file: string) {
    this.#file = file;
    this.#mappings = readListOrEmpty(file, mappingSchema);
  }

  list(): Mapping[] {
    return this.#mappings;
  }

  remember(mappings: Mapping[]): Promise<void> {
    return this.#save([...indexBy(mappings, mappingKey).values(), ...this.#without(mappings)]);
  }

  forget(mapping: Mapping): Promise<void> {
    return this.#save(this.#without([mapping]));
  }

  #without(mappings: Mapping[]): Mapping[] {
    const keys = new Set(mappings.map(mappingKey));
    return this.#mappings.filter((mapping) => !keys.has(mappingKey(mapping)));
  }

  #save(mappings: Mapping[]): Promise<void> {
    this.#mappings = mappings.slice(0, MOST_KEPT);
    return writeWhole(this.#file, JSON.stringify(this.#mappings));
  }
}
