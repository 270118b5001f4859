// How a season maps to tables. Columns have the names of the model's fields.
import type { Database } from 'better-sqlite3';
import { groupBy } from '../../core/collections.ts';
import { type Rule, RULE_LISTS, RULE_NUMBERS, type RuleList, ruleSchema } from '../../core/rules/rule.ts';
import { periodSchema, settingsSchema, type Season } from '../../core/season/model.ts';
import { draftOf, draftRow } from './draft-rows.ts';

export type Row = Readonly<Record<string, unknown>>;

export interface Table {
  name: string;
  keys: string[];
  values: string[];
  rows(season: Season): readonly Row[];
}

function table(name: Exclude<keyof Season, 'settings' | 'drafts'>, keys: string[], values: string[]): Table {
  return { name, keys, values, rows: (season) => season[name] };
}

const tableOfList = (list: RuleList): string => `rule${list[0].toUpperCase()}${list.slice(1)}`;

function ruleList(list: RuleList): Table {
  return {
    name: tableOfList(list),
    keys: ['rule', 'position'],
    values: ['name'],
    rows: (season) =>
      season.rules.flatMap((rule) => rule[list].map((name, position) => ({ rule: rule.id, position, name }))),
  };
}

/** A table comes after those that it refers to. */
export const TABLES: readonly Table[] = [
  {
    name: 'settings',
    keys: ['uid'],
    values: ['title', 'institution', 'timeZone', 'defaultMinutes'],
    rows: (season) => [season.settings],
  },
  table('students', ['id'], ['name', 'programme', 'extraTimePercent', 'roomKind']),
  table('exams', ['code'], ['title', 'minutes', 'department']),
  table('enrolments', ['student', 'exam'], []),
  table('rooms', ['name'], ['seats', 'kind']),
  table('periods', ['name'], ['date', 'start', 'minutes']),
  {
    name: 'rules',
    keys: ['id'],
    values: ['kind', 'strength', 'isOn', ...RULE_NUMBERS, 'examiner', 'note'],
    rows: (season) => season.rules.map((rule) => ({ ...rule, isOn: Number(rule.isOn) })),
  },
  ...RULE_LISTS.map(ruleList),
  table('typed', ['list', 'name', 'exam'], []),
  table('placements', ['exam'], ['period']),
  table('seats', ['student', 'exam'], ['room', 'number']),
  table('pins', ['exam'], []),
  { name: 'drafts', keys: ['name'], values: ['timetable'], rows: (season) => season.drafts.map(draftRow) },
];

/** Strict tables vouch for most values; the schemas check the text that has a form of its own. */
export function readSeason(database: Database): Season {
  const all = <Item>(name: string): Item[] => database.prepare<[], Item>(`SELECT * FROM ${name}`).all();
  return {
    settings: settingsSchema.parse(all('settings')[0]),
    students: all('students'),
    exams: all('exams'),
    enrolments: all('enrolments'),
    rooms: all('rooms'),
    periods: periodSchema.array().parse(all('periods')),
    rules: readRules(database),
    typed: all('typed'),
    placements: all('placements'),
    seats: all('seats'),
    pins: all('pins'),
    drafts: all<Row>('drafts ORDER BY rowid').map(draftOf),
  };
}

function readRules(database: Database): Rule[] {
  const lists = RULE_LISTS.map((list) => {
    const select = database.prepare<[], { rule: number; name: string }>(
      `SELECT rule, name FROM ${tableOfList(list)} ORDER BY rule, position`,
    );
    return { list, byRule: groupBy(select.all(), (row) => row.rule) };
  });
  return database
    .prepare<[], { id: number; isOn: number }>('SELECT * FROM rules ORDER BY id')
    .all()
    .map((row) => {
      const names = lists.map(({ list, byRule }) => [
        list,
        byRule.get(row.id)?.map(({ name }) => name) ?? [],
      ]);
      return ruleSchema.parse({ ...row, isOn: row.isOn === 1, ...Object.fromEntries(names) });
    });
}
