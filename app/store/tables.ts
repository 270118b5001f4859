// How a season maps to tables. Columns have the names of the model's fields.
import type { Database } from 'better-sqlite3';
import { groupBy } from '../../core/collections.ts';
import { periodSchema, ruleSchema, settingsSchema, type Rule, type Season } from '../../core/season/model.ts';

export type Row = Readonly<Record<string, unknown>>;

export interface Table {
  name: string;
  keys: string[];
  values: string[];
  rows(season: Season): readonly Row[];
}

function table(name: Exclude<keyof Season, 'settings'>, keys: string[], values: string[]): Table {
  return { name, keys, values, rows: (season) => season[name] };
}

function ruleList(name: string, list: keyof Pick<Rule, 'exams' | 'rooms' | 'periods'>): Table {
  return {
    name,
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
  table('rules', ['id'], ['kind']),
  ruleList('ruleExams', 'exams'),
  ruleList('ruleRooms', 'rooms'),
  ruleList('rulePeriods', 'periods'),
  table('typed', ['list', 'name', 'exam'], []),
  table('placements', ['exam'], ['period']),
  table('seats', ['student', 'exam'], ['room', 'number']),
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
  };
}

function readRules(database: Database): Rule[] {
  const [exams, rooms, periods] = ['ruleExams', 'ruleRooms', 'rulePeriods'].map((list) => {
    const select = database.prepare<[], { rule: number; name: string }>(
      `SELECT rule, name FROM ${list} ORDER BY rule, position`,
    );
    const byRule = groupBy(select.all(), (row) => row.rule);
    return (id: number): string[] => byRule.get(id)?.map((row) => row.name) ?? [];
  });
  return database
    .prepare<[], { id: number; kind: string }>('SELECT id, kind FROM rules ORDER BY id')
    .all()
    .map(({ id, kind }) =>
      ruleSchema.parse({ id, kind, exams: exams(id), rooms: rooms(id), periods: periods(id) }),
    );
}
