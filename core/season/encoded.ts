// A packed season as UTF-8 JSON, a table at a time. Bytes cross between processes several times faster than
// text does, and one name in another script would double the size of a single text.
import type { PackedSeason } from './packed.ts';

export type EncodedSeason = Record<keyof PackedSeason, Uint8Array>;

export const encodeJson = (value: unknown): Uint8Array => new TextEncoder().encode(JSON.stringify(value));

export const decodeJson = <Value>(bytes: Uint8Array): Value => JSON.parse(new TextDecoder().decode(bytes));

export function encodeSeason(season: PackedSeason): EncodedSeason {
  const tables = Object.entries(season).map(([name, table]) => [name, encodeJson(table)]);
  return Object.fromEntries(tables);
}

export function decodeSeason(encoded: EncodedSeason): PackedSeason {
  const tables = Object.entries(encoded).map(([name, bytes]) => [name, decodeJson(bytes)]);
  return Object.fromEntries(tables);
}
