// A packed season as UTF-8 JSON, a table at a time. Bytes cross between processes several times faster than
// text does, and one name in another script would double the size of a single text.
import type { Season, Student } from './model.ts';
import { type PackedSeason, packSeason } from './packed.ts';

export interface EncodedSeason {
  tables: Record<keyof PackedSeason, Uint8Array>;
  /** Each version's, which is JSON already: as a string within JSON it would be escaped and unescaped. */
  differences: Uint8Array[];
}

export const encodeJson = (value: unknown): Uint8Array => new TextEncoder().encode(JSON.stringify(value));

export const decodeJson = <Value>(bytes: Uint8Array): Value => JSON.parse(new TextDecoder().decode(bytes));

/** A student is an array of these values: with their names, the students would be half of the bytes. */
export const STUDENT_FIELDS = [
  'id',
  'name',
  'programme',
  'extraTimePercent',
  'roomKind',
  'restMinutes',
  'isAlone',
] as const;

type ValuesOf<Fields extends readonly (keyof Student)[]> = { [At in keyof Fields]: Student[Fields[At]] };

function studentFrom(values: ValuesOf<typeof STUDENT_FIELDS>): Student {
  const [id, name, programme, extraTimePercent, roomKind, restMinutes, isAlone] = values;
  return { id, name, programme, extraTimePercent, roomKind, restMinutes, isAlone };
}

export function encodeSeason(season: PackedSeason): EncodedSeason {
  const students = season.students.map((student) => STUDENT_FIELDS.map((field) => student[field]));
  const versions = season.versions.map((version) => ({ ...version, difference: undefined }));
  const tables = Object.entries({ ...season, students, versions }).map(([name, table]) => [
    name,
    encodeJson(table),
  ]);
  const differences = season.versions.map(({ difference }) => new TextEncoder().encode(difference));
  return { tables: Object.fromEntries(tables), differences };
}

/** For a search or a check, which has no use for what may be the largest parts of a season. */
export function encodeForWork(season: Season): EncodedSeason {
  return encodeSeason(packSeason({ ...season, drafts: [], versions: [] }));
}

export function decodeSeason(encoded: EncodedSeason): PackedSeason {
  const tables = Object.entries(encoded.tables).map(([name, bytes]) => [name, decodeJson(bytes)]);
  const { students, versions, ...others } = Object.fromEntries(tables);
  return {
    ...others,
    students: students.map(studentFrom),
    versions: encoded.differences.map((bytes, at) => ({
      ...versions[at],
      difference: new TextDecoder().decode(bytes),
    })),
  };
}
