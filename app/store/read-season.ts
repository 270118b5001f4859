// A season is read as JSON that SQLite writes. That is quicker than reading row by row, and the
// window can parse the same bytes while this process checks it.
import type { Database } from 'better-sqlite3';
import { groupBy } from '../../core/collections.ts';
import {
  decodeJson,
  decodeSeason,
  type EncodedSeason,
  encodeJson,
  encodeSeason,
} from '../../core/season/encoded.ts';
import { type Rule, RULE_LISTS } from '../../core/rules/rule.ts';
import type { Season } from '../../core/season/model.ts';
import { packSeason, unpackSeason } from '../../core/season/packed.ts';
import { referencesSchema, requireForms } from './forms.ts';
import { type Table, tableOfList, TABLES } from './tables.ts';

export function readEncodedSeason(database: Database): EncodedSeason {
  const tables = new Map(TABLES.map((table) => [table.name, tableAsJson(database, table)]));
  const take = <Item>(name: string): Item[] => {
    const rows = decodeJson<Item[]>(tables.get(name)!);
    tables.delete(name);
    return rows;
  };
  const assembled = { settings: encodeJson(take('settings')[0] ?? null), rules: encodeJson(rulesFrom(take)) };
  const differences = database
    .prepare<[], Uint8Array>('SELECT CAST(difference AS BLOB) FROM versions')
    .pluck()
    .all();
  return { tables: { ...Object.fromEntries(tables), ...assembled } as EncodedSeason['tables'], differences };
}

const encodings = new WeakMap<Season, EncodedSeason>();

/** Throws a SyntaxError or a ZodError if the file was damaged. */
export function checkedSeason(encoded: EncodedSeason): Season {
  const packed = decodeSeason(encoded);
  requireForms(packed);
  const season = referencesSchema.parse(unpackSeason(packed));
  encodings.set(season, encoded);
  return season;
}

/** A season that was read from a file has it already. */
export function encodingOf(season: Season): EncodedSeason {
  return encodings.get(season) ?? encodeSeason(packSeason(season));
}

/** Joined as text, since SQLite's own `json_object` would parse every stored list first. */
function tableAsJson(database: Database, table: Table): Uint8Array {
  const { name, keys, values, codecs, jsonColumns = [...keys, ...values], isJsonArray } = table;
  const json = (column: string): string =>
    codecs?.[column]?.asJson(`"${column}"`) ?? `json_quote("${column}")`;
  const [opening, members, closing] = isJsonArray
    ? ['[', jsonColumns.map(json), ']']
    : ['{', jsonColumns.map((column) => `'"${column}":', ${json(column)}`), '}'];
  const row = `concat('${opening}', ${members.join(", ',', ")}, '${closing}')`;
  const select = `SELECT CAST(concat('[', group_concat(${row}), ']') AS BLOB) FROM ${name}`;
  return database.prepare<[], Uint8Array>(select).pluck().get()!;
}

function rulesFrom(rowsOf: <Item>(table: string) => Item[]): Partial<Rule>[] {
  const lists = RULE_LISTS.map((list) => {
    const rows = rowsOf<{ rule: number; position: number; name: string }>(tableOfList(list));
    rows.sort((a, b) => a.position - b.position);
    return { list, byRule: groupBy(rows, ({ rule }) => rule) };
  });
  return rowsOf<Pick<Rule, 'id'>>('rules').map((rule) => {
    const names = lists.map(({ list, byRule }) => [list, byRule.get(rule.id)?.map(({ name }) => name) ?? []]);
    return { ...rule, ...Object.fromEntries(names) };
  });
}
