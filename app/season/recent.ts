import { access } from 'node:fs/promises';
import { setTimeout } from 'node:timers/promises';
import { z } from 'zod';
import type { Responses } from '../../core/protocol.ts';
import { readListOrEmpty } from '../files/read-list.ts';
import { isSamePath } from '../files/same-file.ts';
import { writeWhole } from '../files/write-whole.ts';

const MOST_KEPT = 10;
/** A share that is away may take half a minute to say so. */
const MOST_WAIT_MILLISECONDS = 500;
const recentSchema = z.object({ path: z.string(), title: z.string() });
export type RecentSeason = z.infer<typeof recentSchema>;

/** The seasons last opened, newest first. The list is a convenience: losing it never stops the work. */
export class RecentSeasons {
  readonly #file: string;
  #seasons: RecentSeason[];
  #saved: Promise<void> = Promise.resolve();

  constructor(file: string) {
    this.#file = file;
    this.#seasons = readListOrEmpty(file, recentSchema);
  }

  get saved(): Promise<void> {
    return this.#saved;
  }

  list(): RecentSeason[] {
    return this.#seasons;
  }

  /** One that is missing stays listed: its drive may come back, and it is the way to its backups. */
  checked(): Promise<Responses['recentSeasons']> {
    const unknown = setTimeout(MOST_WAIT_MILLISECONDS, false, { ref: false });
    return Promise.all(
      this.#seasons.map(async (season) => {
        const missing = access(season.path).then(
          () => false,
          () => true,
        );
        return { ...season, isMissing: await Promise.race([missing, unknown]) };
      }),
    );
  }

  includes(path: string): boolean {
    return this.#seasons.some((season) => season.path === path);
  }

  add(season: RecentSeason): void {
    this.#save([season, ...this.#without(season.path)].slice(0, MOST_KEPT));
  }

  forget(path: string): void {
    this.#save(this.#without(path));
  }

  #without(path: string): RecentSeason[] {
    return this.#seasons.filter((season) => !isSamePath(season.path, path));
  }

  #save(seasons: RecentSeason[]): void {
    this.#seasons = seasons;
    this.#saved = this.#saved.then(() => writeWhole(this.#file, JSON.stringify(seasons))).catch(() => {});
  }
}
