// Apart from `SeasonFile`, so that knowing a season by its name does not load SQLite.
export function isSeasonPath(path: string): boolean {
  return path.toLowerCase().endsWith('.sittings');
}

/** One that a crash left must go when its season does, or SQLite would play it back into the next of that name. */
export function journalOf(path: string): string {
  return `${path}-journal`;
}
