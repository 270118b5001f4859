import { InputError } from '../../errors.ts';
import { listed } from '../../season/wording.ts';
import { parseMinutes } from '../values/numbers.ts';
import { plain } from '../words/plain.ts';
import { SETTING_LABELS } from '../words/settings.ts';
import type { Draft } from './draft.ts';
import { skipped, USED, type Ledger } from './ledger.ts';
import { readTable } from './lists.ts';

export function readSettings(ledger: Ledger, draft: Draft): void {
  readTable(ledger, (cells, row) => {
    const [label, value] = [cells.text(row, 'setting'), cells.text(row, 'value')];
    const keys = Object.keys(SETTING_LABELS) as (keyof typeof SETTING_LABELS)[];
    const key = keys.find((each) => plain(SETTING_LABELS[each]) === plain(label));
    if (!key)
      throw new InputError(
        `"${label}" is not a setting. Use ${listed(Object.values(SETTING_LABELS), 'or')}.`,
      );
    if (value === '') return skipped('no value');
    if (key === 'defaultMinutes') draft.settings[key] = parseMinutes(value);
    else draft.settings[key] = key === 'timeZone' ? parseTimeZone(value) : value;
    return USED;
  });
}

function parseTimeZone(text: string): string {
  try {
    new Intl.DateTimeFormat('en', { timeZone: text });
    return text;
  } catch {
    throw new InputError(`"${text}" is not a time zone. Use a name such as Europe/London.`);
  }
}
