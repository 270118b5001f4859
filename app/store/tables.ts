// How a season maps to tables. Columns have the names of the model's fields.
import type { Database } from 'better-sqlite3';
import { z } from 'zod';
import { groupBy } from '../../core/collections.ts';
import { availabilitySchema } from '../../core/orals/model.ts';
import { type Rule, RULE_LISTS, RULE_NUMBERS, type RuleList, ruleSchema } from '../../core/rules/rule.ts';
import {
  invigilatorSchema,
  periodSchema,
  roomSchema,
  settingsSchema,
  type Season,
} from '../../core/season/model.ts';
import {
  packDraft,
  packedDraftSchema,
  packedEnrolmentsSchema,
  packedSeatsSchema,
  packEnrolments,
  packSeats,
  unpackDraft,
  unpackEnrolments,
  unpackSeats,
} from '../../core/season/packed.ts';
import { looseEnrolments } from '../../core/season/references.ts';
import { versionSchema } from '../../core/versions/version.ts';

export type Row = Readonly<Record<string, unknown>>;

interface Codec {
  encode(value: unknown): unknown;
  decode(stored: unknown): unknown;
}

const FLAG: Codec = { encode: Number, decode: Boolean };
const JSON_TEXT: Codec = { encode: JSON.stringify, decode: (stored) => JSON.parse(String(stored)) };

export interface Table {
  name: string;
  keys: string[];
  values: string[];
  /** The values that SQLite has no type for. */
  codecs?: Record<string, Codec>;
  rows(season: Season): readonly Row[];
}

function table(
  name: Exclude<keyof Season, 'settings' | 'enrolments' | 'seats' | 'drafts'>,
  keys: string[],
  values: string[],
  codecs?: Table['codecs'],
): Table {
  return { name, keys, values, codecs, rows: (season) => season[name] };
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
    values: [
      'title',
      'institution',
      'timeZone',
      'defaultMinutes',
      'logo',
      'seatOrder',
      'candidatesAnInvigilator',
      'fewestInvigilators',
    ],
    rows: (season) => [season.settings],
  },
  table('students', ['id'], ['name', 'programme', 'extraTimePercent', 'roomKind', 'restMinutes', 'isAlone'], {
    isAlone: FLAG,
  }),
  table('exams', ['code'], ['title', 'minutes', 'department']),
  {
    name: 'enrolments',
    keys: ['exam'],
    values: ['students'],
    codecs: { students: JSON_TEXT },
    rows: (season) => packEnrolments(season.enrolments),
  },
  table('rooms', ['name'], ['seats', 'kind', 'building', 'plan'], { plan: JSON_TEXT }),
  table('periods', ['name'], ['date', 'start', 'minutes']),
  table('rules', ['id'], ['kind', 'strength', 'isOn', ...RULE_NUMBERS, 'examiner', 'note'], { isOn: FLAG }),
  ...RULE_LISTS.map(ruleList),
  table('typed', ['list', 'name', 'exam'], []),
  table('placements', ['exam'], ['period']),
  {
    name: 'seats',
    keys: ['exam', 'room'],
    values: ['students', 'numbers'],
    codecs: { students: JSON_TEXT, numbers: JSON_TEXT },
    rows: (season) => packSeats(season.seats),
  },
  table('invigilators', ['name'], ['department', 'unavailable', 'mostDuties', 'mostADay'], {
    unavailable: JSON_TEXT,
  }),
  table('duties', ['invigilator', 'period'], ['room', 'isPinned'], { isPinned: FLAG }),
  table('wishes', ['department', 'exam', 'period'], ['rating']),
  table('pins', ['exam'], []),
  table('meetings', ['group', 'examiner'], ['count']),
  table('meetingPeriods', ['name'], ['date', 'start', 'minutes']),
  table('availability', ['who'], ['unavailable', 'mostADay'], { unavailable: JSON_TEXT }),
  table('members', ['student'], ['group']),
  table('appointments', ['group', 'examiner', 'period'], ['isPinned'], { isPinned: FLAG }),
  {
    name: 'drafts',
    keys: ['name'],
    values: ['placements', 'seats'],
    codecs: { placements: JSON_TEXT, seats: JSON_TEXT },
    rows: (season) => season.drafts.map(packDraft),
  },
  table('versions', ['number'], ['publishedAt', 'note', 'title', 'difference'], { difference: JSON_TEXT }),
];

/** No foreign key reaches the IDs inside an exam's list. */
const wholeSeasonSchema = z.custom<Season>((season) => looseEnrolments(season as Season).length === 0);

/** Strict tables vouch for most values; the schemas check the text that has a form of its own. */
export function readSeason(database: Database): Season {
  const all = <Item>(name: string): Item[] => readRows(database, name) as Item[];
  const season: Season = {
    settings: settingsSchema.parse(all('settings')[0]),
    students: all('students'),
    exams: all('exams'),
    enrolments: unpackEnrolments(packedEnrolmentsSchema.array().parse(all('enrolments'))),
    rooms: roomSchema.array().parse(all('rooms')),
    periods: periodSchema.array().parse(all('periods')),
    rules: readRules(database),
    typed: all('typed'),
    placements: all('placements'),
    seats: unpackSeats(packedSeatsSchema.array().parse(all('seats'))),
    invigilators: invigilatorSchema.array().parse(all('invigilators')),
    duties: all('duties'),
    wishes: all('wishes'),
    pins: all('pins'),
    meetings: all('meetings'),
    meetingPeriods: periodSchema.array().parse(all('meetingPeriods')),
    availability: availabilitySchema.array().parse(all('availability')),
    members: all('members'),
    appointments: all('appointments'),
    drafts: packedDraftSchema.array().parse(all('drafts')).map(unpackDraft),
    versions: versionSchema.array().parse(all('versions')),
  };
  return wholeSeasonSchema.parse(season);
}

function readRows(database: Database, name: string): Row[] {
  const rows = database.prepare<[], Record<string, unknown>>(`SELECT * FROM ${name}`).all();
  for (const [column, { decode }] of Object.entries(
    TABLES.find((each) => each.name === name)?.codecs ?? {},
  )) {
    for (const row of rows) row[column] = decode(row[column]);
  }
  return rows;
}

function readRules(database: Database): Rule[] {
  const lists = RULE_LISTS.map((list) => {
    const select = database.prepare<[], { rule: number; name: string }>(
      `SELECT rule, name FROM ${tableOfList(list)} ORDER BY rule, position`,
    );
    return { list, byRule: groupBy(select.all(), (row) => row.rule) };
  });
  return readRows(database, 'rules').map((row) => {
    const names = lists.map(({ list, byRule }) => [
      list,
      byRule.get(Number(row.id))?.map(({ name }) => name) ?? [],
    ]);
    return ruleSchema.parse({ ...row, ...Object.fromEntries(names) });
  });
}
