// The Rules sheet: every field of every rule, in the form that the importer reads.
import { nameKey } from '../import/values/identifiers.ts';
import { joinNames } from '../import/values/name-lists.ts';
import { EMPTY_MARK } from '../import/words/rules.ts';
import {
  RULE_LISTS,
  RULE_NUMBERS,
  type Rule,
  type RuleKind,
  type RuleList,
  type RuleNumber,
} from '../rules/rule.ts';
import { strengthInWords } from '../rules/sentences.ts';
import { GROUP_LISTS, NAMED_LISTS, RULE_SHAPES, usesList } from '../rules/shapes.ts';
import type { Season } from '../season/model.ts';
import { column, type Cell, type Column, type Table } from './table.ts';

const LIST_HEADINGS: Record<RuleList, string> = {
  exams: 'Exams',
  departments: 'Departments',
  students: 'Students',
  programmes: 'Programmes',
  rooms: 'Rooms',
  periods: 'Periods',
};

const NUMBER_HEADINGS: Record<RuleNumber, string> = {
  count: 'Number',
  days: 'Days',
  hours: 'Hours',
  minutes: 'Minutes',
};

/** Excel holds 32,767 characters in a cell. A longer list runs on in further columns of the same heading. */
const MOST_IN_A_CELL = 32_000;

type Field = [Column, (rule: Rule, index: number) => Cell];

/** The standing rules are left out unless the season has changed them, since every season has them. */
export function rulesTable(season: Season): Table {
  const lists = new Map(RULE_LISTS.map((list) => [list, listFields(season, list)]));
  const first = (list: RuleList): Field => lists.get(list)![0];
  const fields: Field[] = [
    [column('Rule'), ({ kind }) => kind],
    first('exams'),
    first('rooms'),
    first('periods'),
    [column('Strength'), (rule) => strengthInWords(rule).toLowerCase()],
    [column('On'), ({ isOn }) => (isOn ? 'yes' : 'no')],
    first('departments'),
    first('students'),
    first('programmes'),
    ...RULE_NUMBERS.map((field): Field => [column(NUMBER_HEADINGS[field], 'number'), (rule) => rule[field]]),
    [column('Examiner'), ({ examiner }) => examiner],
    [column('Note'), ({ note }) => note],
    ...[...lists.values()].flatMap((each) => each.slice(1)),
  ];
  return {
    name: 'Rules',
    columns: fields.map(([each]) => each),
    rows: season.rules.map((rule, index) => fields.map(([, cellOf]) => cellOf(rule, index))),
  };
}

/** Such as `days apart: Exams or Departments, Days`. */
export function columnsOfKind(kind: RuleKind): string {
  const { fewest, numbers = {} } = RULE_SHAPES[kind];
  const lists = NAMED_LISTS.filter((list) => list in fewest).map((list) => {
    const both = list === 'exams' || list === 'students' ? [list, GROUP_LISTS[list]] : [list];
    const headings = both
      .filter((each) => usesList(kind, each))
      .map((each) => LIST_HEADINGS[each])
      .join(' or ');
    return fewest[list] === 0 ? `[${headings}]` : headings;
  });
  const amounts = RULE_NUMBERS.filter((field) => field in numbers).map((field) => NUMBER_HEADINGS[field]);
  return `${kind}: ${[...lists, ...amounts, ...(kind === 'examiner unavailable' ? ['Examiner'] : [])].join(', ')}`;
}

function listFields(season: Season, list: RuleList): Field[] {
  const known = new Set(namesOf(season, list));
  const keys = new Set([...known].map(nameKey));
  const cells = season.rules.map((rule) =>
    cellsOf(
      rule[list].map((name) => (known.has(name) ? name : name + EMPTY_MARK)),
      (name) => keys.has(nameKey(name)),
    ),
  );
  const width = cells.reduce((most, { length }) => Math.max(most, length), 1);
  return Array.from({ length: width }, (_, at) => [
    column(LIST_HEADINGS[list]),
    (_, index) => cells[index][at] ?? '',
  ]);
}

function cellsOf(names: readonly string[], isKnown: (name: string) => boolean): string[] {
  const text = joinNames(names, isKnown);
  if (text.length <= MOST_IN_A_CELL || names.length === 1) return [text];
  const half = Math.ceil(names.length / 2);
  return [...cellsOf(names.slice(0, half), isKnown), ...cellsOf(names.slice(half), isKnown)];
}

function namesOf(season: Season, list: RuleList): string[] {
  switch (list) {
    case 'exams':
      return season.exams.map(({ code }) => code);
    case 'departments':
      return season.exams.flatMap(({ department }) => department || []);
    case 'students':
      return season.students.map(({ id }) => id);
    case 'programmes':
      return season.students.flatMap(({ programme }) => programme || []);
    default:
      return season[list].map(({ name }) => name);
  }
}
