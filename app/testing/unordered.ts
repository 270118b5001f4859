import type { Season } from '../../core/season/model.ts';

function withSortedKeys(_key: string, value: unknown): unknown {
  if (!(value instanceof Object) || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** For comparing seasons, in which the order of rows means nothing. */
export function unordered(season: Season): Record<string, string[]> {
  const texts = (rows: object): string[] => [rows].flat().map((row) => JSON.stringify(row, withSortedKeys));
  return Object.fromEntries(Object.entries(season).map(([name, rows]) => [name, texts(rows).sort()]));
}
