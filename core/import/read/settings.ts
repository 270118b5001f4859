import { InputError } from '../../errors.ts';
import type { Settings } from '../../season/model.ts';
import { listed } from '../../season/wording.ts';
import { parseMinutes, parseWholeIn } from '../values/numbers.ts';
import { plain } from '../words/plain.ts';
import { SETTING_LABELS, type SheetSetting } from '../words/settings.ts';
import type { Draft } from './draft.ts';
import { skipped, USED, type Ledger } from './ledger.ts';
import { readTable } from './lists.ts';

const PARSERS: { [Key in SheetSetting]: (text: string) => Settings[Key] } = {
  title: (text) => text,
  institution: (text) => text,
  timeZone: parseTimeZone,
  defaultMinutes: parseMinutes,
  seatOrder: parseSeatOrder,
  candidatesAnInvigilator: (text) => parseWholeIn(text, 'candidates?|students?', 1, 10_000),
  fewestInvigilators: (text) => parseWholeIn(text, 'invigilators?', 0, 100),
};

export function readSettings(ledger: Ledger, draft: Draft): void {
  readTable(ledger, (cells, row) => {
    const [label, value] = [cells.text(row, 'setting'), cells.text(row, 'value')];
    const keys = Object.keys(SETTING_LABELS) as SheetSetting[];
    const key = keys.find((each) => plain(SETTING_LABELS[each]) === plain(label));
    if (!key)
      throw new InputError(
        `"${label}" is not a setting. Use ${listed(Object.values(SETTING_LABELS), 'or', keys.length)}.`,
      );
    if (value === '') return skipped('no value');
    Object.assign(draft.settings, { [key]: PARSERS[key](value) });
    return USED;
  });
}

function parseSeatOrder(text: string): Settings['seatOrder'] {
  const order = plain(text).replace(/^(by)?(student)?/, '');
  if (order === 'id' || order === 'name') return order;
  throw new InputError(`"${text}" is not an order of seats. Write "By ID" or "By name".`);
}

function parseTimeZone(text: string): string {
  try {
    new Intl.DateTimeFormat('en', { timeZone: text });
    return text;
  } catch {
    throw new InputError(`"${text}" is not a time zone. Use a name such as Europe/London.`);
  }
}
