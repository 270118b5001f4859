import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { z } from 'zod';
import { readListOrEmpty } from '../files/read-list.ts';

const MOST_KEPT = 10;
const recentSchema = z.object({ path: z.string(), title: z.string() });
export type RecentSeason = z.infer<typeof recentSchema>;

/** The seasons last opened, newest first. The list is a convenience: losing it never stops the work. */
export class RecentSeasons {
  readonly #file: string;
  #seasons: RecentSeason[];

  constructor(file: string) {
    this.#file = file;
    this.#seasons = readListOrEmpty(file, recentSchema);
  }

  /** One on a drive that is away is left out, but not forgotten. */
  list(): RecentSeason[] {
    return this.#seasons.filter(({ path }) => existsSync(path));
  }

  includes(path: string): boolean {
    return this.#seasons.some((season) => season.path === path);
  }

  add(season: RecentSeason): void {
    this.#seasons = [season, ...this.#seasons.filter(({ path }) => path !== season.path)].slice(0, MOST_KEPT);
    try {
      mkdirSync(dirname(this.#file), { recursive: true });
      writeFileSync(this.#file, JSON.stringify(this.#seasons));
    } catch (error) {
      console.error('The list of recent seasons could not be saved.', error);
    }
  }
}
