import { nameKey, withoutLeadingZeros } from '../values/identifiers.ts';

export interface Entry<Details> {
  /** The season's spelling, else that of the name's own table, else the commonest, with any leading zeros. */
  name: string;
  details: Partial<Details>;
  inSeason: boolean;
  /** Whether it has a row of its own, in a table of its kind. */
  listed: boolean;
  /** Whether the files mention it at all. */
  mentioned: boolean;
  commonest: number;
}

/** The students, exams, rooms or periods met so far, each once however it was spelled. */
export class NameBook<Details> {
  readonly #byKey = new Map<string, Entry<Details>>();
  readonly #bySpelling = new Map<string, { entry: Entry<Details>; count: number }>();
  readonly #entries: Entry<Details>[] = [];
  readonly #ignoresZeros: boolean;

  constructor(namesInSeason: readonly string[], ignoresZeros = false) {
    this.#ignoresZeros = ignoresZeros;
    // The season may hold names that differ only in case: each keeps its exact spelling.
    for (const name of namesInSeason) this.#bySpelling.set(name, { entry: this.#add(name, true), count: 0 });
  }

  find(text: string): Entry<Details> | undefined {
    return this.#bySpelling.get(text)?.entry ?? this.#byKey.get(this.#keyOf(text));
  }

  mention(text: string): Entry<Details> {
    let spelling = this.#bySpelling.get(text);
    if (!spelling) {
      spelling = { entry: this.find(text) ?? this.#add(text, false), count: 0 };
      this.#bySpelling.set(text, spelling);
    }
    const { entry } = spelling;
    entry.mentioned = true;
    const moreZeros = this.#ignoresZeros ? nameKey(text).length - nameKey(entry.name).length : 0;
    const isCommonest = ++spelling.count > entry.commonest && !entry.listed;
    if (!entry.inSeason && (moreZeros > 0 || (moreZeros === 0 && isCommonest))) {
      entry.commonest = spelling.count;
      entry.name = text.replace(/\s+/g, ' ');
    }
    return entry;
  }

  get all(): readonly Entry<Details>[] {
    return this.#entries;
  }

  get mentioned(): Entry<Details>[] {
    return this.#entries.filter((entry) => entry.mentioned);
  }

  #keyOf(name: string): string {
    return this.#ignoresZeros ? withoutLeadingZeros(nameKey(name)) : nameKey(name);
  }

  #add(name: string, inSeason: boolean): Entry<Details> {
    const entry = { name, details: {}, inSeason, listed: false, mentioned: false, commonest: 0 };
    this.#byKey.set(this.#keyOf(name), entry);
    this.#entries.push(entry);
    return entry;
  }
}
