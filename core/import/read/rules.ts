import { InputError } from '../../errors.ts';
import { makeRule, RULE_KINDS } from '../../rules/rule.ts';
import { requireSoundRule, ruleMeaning } from '../../rules/shapes.ts';
import { listed } from '../../season/wording.ts';
import { plain } from '../words/plain.ts';
import type { Draft } from './draft.ts';
import { DUPLICATE, USED, type Ledger } from './ledger.ts';
import { readTable, required } from './lists.ts';
import type { NameBook } from './name-book.ts';

/** Reads after every other table, since a rule may name rows of any file or of the open season. */
export function readRules(ledger: Ledger, draft: Draft): void {
  readTable(ledger, (cells, row) => {
    const text = required(cells.text(row, 'rule'), 'rule');
    const kind = RULE_KINDS.find((each) => plain(each) === plain(text));
    if (!kind) {
      const kinds = listed(
        RULE_KINDS.map((each) => `"${each}"`),
        'or',
        RULE_KINDS.length,
      );
      throw new InputError(`"${text}" is not a rule. Use ${kinds}.`);
    }
    const rule = makeRule(kind, {
      exams: namesIn(cells.text(row, 'exam', ';'), draft.exams, 'exam'),
      rooms: namesIn(cells.text(row, 'room', ';'), draft.rooms, 'room'),
      periods: namesIn(cells.text(row, 'period', ';'), draft.periods, 'period'),
    });
    requireSoundRule(rule, {
      exams: new Set(rule.exams),
      students: new Set(),
      rooms: new Set(rule.rooms),
      periods: new Set(rule.periods),
    });
    if (draft.rules.has(ruleMeaning(rule))) return DUPLICATE;
    draft.rules.set(ruleMeaning(rule), rule);
    return USED;
  });
}

/** The most separators that one name is expected to hold. */
const MOST_IN_A_NAME = 4;

/** A name may itself contain a comma or a semicolon, so the longest known one is taken each time. */
function namesIn<Details>(list: string, book: NameBook<Details>, noun: string): string[] {
  const pieces = list.split(/(?<=[;,\n])/);
  const joined = (from: number, to: number): string =>
    pieces
      .slice(from, to)
      .join('')
      .replace(/[;,\n]$/, '')
      .trim();
  const names: string[] = [];
  for (let from = 0, to: number; from < pieces.length; from = to) {
    to = Math.min(pieces.length, from + 1 + MOST_IN_A_NAME);
    while (to > from + 1 && !book.find(joined(from, to))) to--;
    const text = joined(from, to);
    if (text === '') continue;
    const entry = book.find(text);
    if (!entry)
      throw new InputError(`There is no ${noun} "${text}". Correct the name, or add the file that lists it.`);
    names.push(entry.name);
  }
  return names;
}
