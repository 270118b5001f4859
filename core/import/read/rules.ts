import { InputError } from '../../errors.ts';
import { makeRule, RULE_KINDS, type RuleKind, type RuleText } from '../../rules/rule.ts';
import { requireSoundRule, ruleMeaning } from '../../rules/shapes.ts';
import { listed } from '../../season/wording.ts';
import type { Fate } from '../plan.ts';
import { columnLetter } from '../sheet.ts';
import { parseTime } from '../values/dates.ts';
import { parseMinutes, parseWhole } from '../values/numbers.ts';
import { kindNamed, parseStrength, parseSwitch } from '../words/rules.ts';
import { Cells } from './cells.ts';
import type { Draft } from './draft.ts';
import { DUPLICATE, USED, type Ledger } from './ledger.ts';
import { readTable, required } from './lists.ts';
import { RuleNames } from './rule-names.ts';

/** Reads after every other table, since a rule may name rows of any file or of the open season. */
export function readRules(ledger: Ledger, draft: Draft): void {
  const names = new RuleNames(draft);
  warnOfUnreadColumns(ledger);
  addFurtherPapers(ledger, draft, names);
  readTable(ledger, (cells, row) => {
    const kind = parseKind(required(cells.text(row, 'rule'), 'rule'));
    const texts = ledger.sheet.rows[row];
    const rule = makeRule(kind, {
      strength: parseStrength(cells.text(row, 'strength')),
      isOn: parseSwitch(cells.text(row, 'on')),
      exams: names.read('exams', cells, texts),
      departments: names.read('departments', cells, texts),
      students: names.read('students', cells, texts),
      programmes: names.read('programmes', cells, texts),
      rooms: names.read('rooms', cells, texts),
      periods: names.read('periods', cells, texts),
      ...numbersIn(cells, row, kind),
      examiner: cells.text(row, 'examiner'),
      note: cells.text(row, 'note'),
    });
    requireSoundRule(rule, {
      exams: new Set(rule.exams),
      students: new Set(rule.students),
      rooms: new Set(rule.rooms),
      periods: new Set(rule.periods),
    });
    return addRule(draft, rule);
  });
}

function parseKind(text: string): RuleKind {
  const kind = kindNamed(text);
  if (kind) return kind;
  const kinds = RULE_KINDS.map((each) => `"${each}"`);
  throw new InputError(`"${text}" is not a rule. Use ${listed(kinds, 'or', kinds.length)}.`);
}

function numbersIn(
  cells: Cells,
  row: number,
  kind: RuleKind,
): Pick<RuleText, 'count' | 'days' | 'hours' | 'minutes'> {
  const read = (text: string, parse: (text: string) => number): number | null => (text ? parse(text) : null);
  return {
    count: read(cells.text(row, 'count'), (text) => parseWhole(text, 'exams?|candidates?|students?')),
    days: read(cells.text(row, 'days'), (text) => parseWhole(text, 'd|days?')),
    hours:
      kind === 'not evening then morning'
        ? read(cells.moment(row, 'hours'), parseHourOfDay)
        : read(cells.text(row, 'hours'), (text) => parseWhole(text, 'h|hrs?|hours?')),
    minutes: read(cells.text(row, 'minutes'), (text) =>
      /^0([.,]0+| ?min\w*)?$/i.test(text) ? 0 : parseMinutes(text),
    ),
  };
}

function parseHourOfDay(text: string): number {
  if (/^\d\d?([.,]0+)?$/.test(text)) return parseInt(text);
  const time = parseTime(text);
  if (!time.endsWith(':00'))
    throw new InputError(`The evening begins on the hour, not at "${text}". Write it as 16 or 16:00.`);
  return parseInt(time);
}

function addRule(draft: Draft, rule: RuleText): Fate {
  const meaning = ruleMeaning(rule);
  const earlier = draft.rules.get(meaning);
  if (!earlier) {
    draft.rules.set(meaning, rule);
    return USED;
  }
  if (earlier.strength !== rule.strength || earlier.isOn !== rule.isOn) {
    const difference =
      earlier.strength === rule.strength
        ? `switched ${earlier.isOn ? 'on' : 'off'}`
        : 'with another strength';
    throw new InputError(`An earlier row has the same rule, ${difference}. Remove one of the two.`);
  }
  if (!earlier.note.includes(rule.note)) earlier.note = `${earlier.note} ${rule.note}`.trim();
  return DUPLICATE;
}

/** Nobody enrols in a course's further papers, so a rule may be all that names them. Any other row may then use them. */
function addFurtherPapers(ledger: Ledger, draft: Draft, names: RuleNames): void {
  const cells = new Cells(ledger.sheet, ledger.layout);
  ledger.sheet.rows.forEach((texts, row) => {
    if (kindNamed(cells.text(row, 'rule')) !== 'several papers') return;
    for (const code of names.written('exams', cells, texts).slice(1)) {
      if (draft.exams.find(code)) continue;
      draft.exams.mention(code);
      ledger.warn(
        'paper',
        `The paper "${code}" is not in a list of exams, and will be added with the default length.`,
        row,
      );
    }
  });
}

/** Such a column may have been meant to soften a rule, or to narrow it. */
function warnOfUnreadColumns(ledger: Ledger): void {
  const { sheet, layout } = ledger;
  const body = sheet.rows.slice((layout.headerRow ?? -1) + 1);
  new Cells(sheet, layout).header.forEach((heading, column) => {
    const isUnread = (layout.columns[column] ?? 'ignore') === 'ignore';
    if (heading && isUnread && body.some((row) => row[column]))
      ledger.warn(`column ${column}`, `Column ${columnLetter(column)}, "${heading}", is not read.`);
  });
}
