// How a season maps to tables. Columns have the names of the model's fields.
import { RULE_LISTS, RULE_NUMBERS, type RuleList } from '../../core/rules/rule.ts';
import { STUDENT_FIELDS } from '../../core/season/encoded.ts';
import type { Season } from '../../core/season/model.ts';
import { packSeason } from '../../core/season/packed.ts';

export type Row = Readonly<Record<string, unknown>>;

interface Codec {
  encode(value: unknown): unknown;
  /** The SQL that gives the JSON of a column's value. */
  asJson(column: string): string;
}

const FLAG: Codec = { encode: Number, asJson: (column) => `iif(${column}, 'true', 'false')` };
const JSON_TEXT: Codec = { encode: JSON.stringify, asJson: (column) => column };

export interface Table {
  name: string;
  keys: string[];
  values: string[];
  /** The values that SQLite has no type for. */
  codecs?: Record<string, Codec>;
  /** The columns that a row's JSON holds, as an `EncodedSeason` has them. By default, all. */
  jsonColumns?: readonly string[];
  /** Whether that JSON is an array of their values, and not an object. */
  isJsonArray?: boolean;
  rows(season: Season): readonly Row[];
}

function table(
  name: Exclude<keyof Season, 'settings'>,
  keys: string[],
  values: string[],
  codecs?: Table['codecs'],
): Table {
  return { name, keys, values, codecs, rows: (season) => packSeason(season)[name] };
}

export const tableOfList = (list: RuleList): string => `rule${list[0].toUpperCase()}${list.slice(1)}`;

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
  {
    ...table('students', ['id'], STUDENT_FIELDS.slice(1), { isAlone: FLAG }),
    jsonColumns: STUDENT_FIELDS,
    isJsonArray: true,
  },
  table('exams', ['code'], ['title', 'minutes', 'department']),
  table('enrolments', ['exam'], ['students'], { students: JSON_TEXT }),
  table('rooms', ['name'], ['seats', 'kind', 'building', 'plan'], { plan: JSON_TEXT }),
  table('periods', ['name'], ['date', 'start', 'minutes']),
  table('rules', ['id'], ['kind', 'strength', 'isOn', ...RULE_NUMBERS, 'examiner', 'note'], { isOn: FLAG }),
  ...RULE_LISTS.map(ruleList),
  table('typed', ['list', 'name', 'exam'], []),
  table('placements', ['exam'], ['period']),
  table('seats', ['exam', 'room'], ['students', 'numbers'], { students: JSON_TEXT, numbers: JSON_TEXT }),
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
  table('drafts', ['name'], ['placements', 'seats'], { placements: JSON_TEXT, seats: JSON_TEXT }),
  {
    ...table('versions', ['number'], ['publishedAt', 'note', 'title', 'difference']),
    jsonColumns: ['number', 'publishedAt', 'note', 'title'],
  },
];
