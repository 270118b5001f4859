// The command line's way of making the choices that the import screen offers.
import { Option, type Command } from 'commander';
import { InputError } from '../../core/errors.ts';
import { ROLE_LABELS, SOURCES, TABLES, type Layout, type Role } from '../../core/import/layout.ts';
import type { Choices, DateOrder } from '../../core/import/plan.ts';
import type { Sheet } from '../../core/import/sheet.ts';
import { statusKey } from '../../core/import/words/statuses.ts';

const ROLES = Object.keys(ROLE_LABELS) as Role[];

/** Each takes `VALUE` for every sheet, or `SHEET=VALUE` for one. */
const LAYOUT_OPTIONS = {
  table: {
    flags: '--table <[sheet=]kind>',
    help: `what a sheet holds: ${TABLES.join(', ')}`,
    parse: (value: string): Partial<Layout> => ({ table: oneOf(TABLES, value) }),
  },
  columns: {
    flags: '--columns <[sheet=]roles>',
    help: 'each column’s role from left to right, such as student,-,exam',
    parse: (value: string): Partial<Layout> => ({
      columns: value.split(',').map((role) => (/^-?$/.test(role.trim()) ? 'ignore' : oneOf(ROLES, role))),
    }),
  },
  headerRow: {
    flags: '--header-row <[sheet=]row>',
    help: 'the row of column headings, or 0 for none',
    parse: (value: string): Partial<Layout> => ({ headerRow: rowIndex(value) }),
  },
  examFrom: {
    flags: '--exam-from <[sheet=]place>',
    help: `where exams are named: ${SOURCES.join(', ')}`,
    parse: (value: string): Partial<Layout> => ({ examFrom: oneOf(SOURCES, value) }),
  },
  studentFrom: {
    flags: '--student-from <[sheet=]place>',
    help: 'where students are named',
    parse: (value: string): Partial<Layout> => ({ studentFrom: oneOf(SOURCES, value) }),
  },
  headingRow: {
    flags: '--heading-row <[sheet=]row>',
    help: 'with heading-rows, the first of them',
    parse: (value: string): Partial<Layout> => ({ headingRow: rowIndex(value) }),
  },
  fillDown: {
    flags: '--fill-down <[sheet=]side>',
    help: 'whose blank cells mean "as above": student, exam, none',
    parse: (value: string): Partial<Layout> => {
      const side = oneOf(['student', 'exam', 'none'], value);
      return { fillDown: side === 'none' ? null : side };
    },
  },
  lists: {
    flags: '--lists <[sheet=]yes|no>',
    help: 'whether a cell may list several students or exams',
    parse: (value: string): Partial<Layout> => ({ lists: oneOf(['yes', 'no'], value) === 'yes' }),
  },
};

type LayoutOption = keyof typeof LAYOUT_OPTIONS;

export interface ImportOptions extends Partial<
  Record<LayoutOption | 'accept' | 'skip' | 'include' | 'exclude', string[]>
> {
  dates?: DateOrder;
  encoding?: string;
  repeats?: Choices['repeats'];
  ignoreZeros?: boolean;
  withdraw?: boolean;
  /** Set by a verb, and not by an option. */
  expects?: Choices['expects'];
}

export function addImportOptions(command: Command): Command {
  const add = (option: Option): void => void command.addOption(option.helpGroup('Reading spreadsheets:'));
  const addRepeatable = (flags: string, help: string): void =>
    add(
      new Option(flags, help).argParser((value, earlier: string[] | undefined) => [
        ...(earlier ?? []),
        value,
      ]),
    );
  add(
    new Option('--dates <order>', 'how to read a date such as 01/02/2027').choices([
      'day-first',
      'month-first',
    ]),
  );
  add(new Option('--encoding <name>', 'the code page of text that is not Unicode, such as windows-1251'));
  add(
    new Option('--repeats <way>', 'what to do with the counts of a pair that is listed again').choices([
      'add',
      'once',
    ]),
  );
  add(new Option('--ignore-zeros', 'take student IDs that differ only in leading zeros for one student'));
  add(new Option('--withdraw', 'remove the season’s enrolments that the files mark as not sat'));
  addRepeatable('--include <status>', 'count rows with this status as enrolments');
  addRepeatable('--exclude <status>', 'leave out rows with this status');
  addRepeatable('--accept <sheet>', 'confirm the guessed layout of a sheet or file, or of all with "*"');
  addRepeatable('--skip <sheet>', 'do not read this sheet or file');
  for (const { flags, help } of Object.values(LAYOUT_OPTIONS)) addRepeatable(flags, help);
  return command;
}

export function choicesFrom(options: ImportOptions, sheets: readonly Sheet[]): Choices {
  const layouts: Record<string, Partial<Layout>> = {};
  function choose(name: string, parts: Partial<Layout>): void {
    const matching = sheets.filter((sheet) => ['*', sheet.label, sheet.name, sheet.file].includes(name));
    if (matching.length === 0)
      throw new InputError(
        `There is no sheet or file "${name}". There are: ${sheets.map(({ label }) => `"${label}"`).join(', ')}.`,
      );
    for (const { label } of matching) layouts[label] = { ...layouts[label], ...parts };
  }
  for (const name of options.accept ?? []) choose(name, {});
  for (const [option, { parse }] of Object.entries(LAYOUT_OPTIONS))
    for (const text of options[option as LayoutOption] ?? []) {
      const at = text.lastIndexOf('=');
      choose(at < 0 ? '*' : text.slice(0, at), parse(text.slice(at + 1)));
    }
  for (const name of options.skip ?? []) choose(name, { table: 'none' });
  const statuses = Object.fromEntries([
    ...(options.include ?? []).map((status) => [statusKey(status), true] as const),
    ...(options.exclude ?? []).map((status) => [statusKey(status), false] as const),
  ]);
  const { dates, encoding, repeats, ignoreZeros: ignoresZeros, withdraw: withdraws, expects } = options;
  return { layouts, statuses, dateOrder: dates, encoding, repeats, ignoresZeros, withdraws, expects };
}

/** The options that give one answer to a question. */
export function optionsFor(choices: Choices): string {
  const { dateOrder, encoding, repeats, ignoresZeros, withdraws, statuses = {}, layouts = {} } = choices;
  return [
    ...(dateOrder ? [`--dates ${dateOrder}`] : []),
    ...(encoding ? [`--encoding ${encoding}`] : []),
    ...(repeats ? [`--repeats ${repeats}`] : []),
    ...(ignoresZeros ? ['--ignore-zeros'] : []),
    ...(withdraws ? ['--withdraw'] : []),
    ...Object.entries(statuses).map(([status, isOn]) => `--${isOn ? 'include' : 'exclude'} "${status}"`),
    ...Object.entries(layouts).map(([label, { table, columns }]) => {
      if (columns) return `--columns "${label}=${columns.join().replaceAll('ignore', '-')}"`;
      if (table && table !== 'none') return `--table "${label}=${table}"`;
      return `--${table ? 'skip' : 'accept'} "${label}"`;
    }),
  ].join(' ');
}

function oneOf<const Value extends string>(values: readonly Value[], text: string): Value {
  const value = values.find((each) => each === text.trim().toLowerCase());
  if (!value) throw new InputError(`"${text}" is not one of: ${values.join(', ')}.`);
  return value;
}

function rowIndex(text: string): number | null {
  if (!/^\d+$/.test(text)) throw new InputError(`"${text}" is not a row number.`);
  return Number(text) === 0 ? null : Number(text) - 1;
}
