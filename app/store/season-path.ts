/** Apart from `SeasonFile`, so that telling a season from a spreadsheet does not load SQLite. */
export function isSeasonPath(path: string): boolean {
  return path.toLowerCase().endsWith('.sittings');
}
