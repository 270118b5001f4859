// A season is read as one JSON text, which SQLite writes. That is quicker than reading row by row, and the
// window can parse the same text while this process checks it.
import type { Database } from 'better-sqlite3';
import { z } from 'zod';
import { groupBy } from '../../core/collections.ts';
import { availabilitySchema } from '../../core/orals/model.ts';
import { type Rule, RULE_LISTS, ruleSchema } from '../../core/rules/rule.ts';
import {
  invigilatorSchema,
  periodSchema,
  roomSchema,
  type Season,
  settingsSchema,
} from '../../core/season/model.ts';
import {
  packedDraftSchema,
  packedEnrolmentsSchema,
  type PackedSeason,
  packedSeatsSchema,
  packSeason,
  unpackSeason,
} from '../../core/season/packed.ts';
import { looseEnrolments } from '../../core/season/references.ts';
import { versionSchema } from '../../core/versions/version.ts';
import { type Table, tableOfList, TABLES } from './tables.ts';

/** Strict tables vouch for most values; this checks the text that has a form of its own. */
const formsSchema = z.object({
  settings: settingsSchema,
  enrolments: packedEnrolmentsSchema.array(),
  rooms: roomSchema.array(),
  periods: periodSchema.array(),
  rules: ruleSchema.array(),
  seats: packedSeatsSchema.array(),
  invigilators: invigilatorSchema.array(),
  meetingPeriods: periodSchema.array(),
  availability: availabilitySchema.array(),
  drafts: packedDraftSchema.array(),
  versions: versionSchema.array(),
});

/** No foreign key reaches the IDs inside an exam's list. */
const referencesSchema = z.custom<Season>((season) => looseEnrolments(season as Season).length === 0);

/** The text is that of a `PackedSeason`, unless the file is damaged. */
export function readSeasonText(database: Database): string {
  const lists = new Map(TABLES.map((table) => [table.name, tableText(database, table)]));
  const take = <Item>(name: string): Item[] => {
    const rows = JSON.parse(lists.get(name)!);
    lists.delete(name);
    return rows;
  };
  const assembled = { settings: take('settings')[0] ?? null, rules: rulesFrom(take) };
  const members = [
    ...lists,
    ...Object.entries(assembled).map(([name, value]) => [name, JSON.stringify(value)]),
  ];
  return `{${members.map(([name, text]) => `"${name}":${text}`).join()}}`;
}

const texts = new WeakMap<Season, string>();

export function seasonFromText(text: string): Season {
  const packed: PackedSeason = JSON.parse(text);
  formsSchema.parse(packed);
  const season = referencesSchema.parse(unpackSeason(packed));
  texts.set(season, text);
  return season;
}

/** The JSON of the season, packed. One that was read from a file has it already. */
export function textOf(season: Season): string {
  return texts.get(season) ?? JSON.stringify(packSeason(season));
}

function tableText(database: Database, { name, keys, values, codecs }: Table): string {
  const members = [...keys, ...values].map((column) => {
    const quoted = `"${column}"`;
    return `'${column}', ${codecs?.[column]?.asJson(quoted) ?? quoted}`;
  });
  const select = `SELECT json_group_array(json_object(${members.join()})) FROM ${name}`;
  return database.prepare<[], string>(select).pluck().get()!;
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
