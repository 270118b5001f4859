import { InputError } from '../../errors.ts';
import { nameKey } from '../values/identifiers.ts';
import type { Ledger } from './ledger.ts';
import type { Entry } from './name-book.ts';

/** These only label a row. A disagreement about any other field would change the timetable. */
const LABELS = new Set(['name', 'programme', 'title', 'department']);

const FIELD_WORDS: Record<string, string> = {
  extraTimePercent: 'extra time',
  restMinutes: 'rest minutes',
  roomKind: 'room kind',
  isAlone: 'room alone',
  mostDuties: 'most duties',
  mostADay: 'most a day',
};

/** Adds what a row says about a student, exam, room, period or invigilator. True if any of it was new. */
export function addDetails<Details>(
  entry: Entry<Details>,
  details: Partial<Details>,
  ledger: Ledger,
  row: number,
): boolean {
  let added = false;
  for (const field in details) {
    const value = details[field];
    const earlier = entry.details[field];
    if (value === undefined || value === earlier) continue;
    if (earlier === undefined) {
      entry.details[field] = value;
      added = true;
    } else if (nameKey(String(earlier)) !== nameKey(String(value))) {
      const conflict = `${entry.name} has ${FIELD_WORDS[field] ?? field} "${String(value)}" here, but "${String(earlier)}" earlier.`;
      if (!LABELS.has(field)) throw new InputError(`${conflict} Correct one of them.`);
      ledger.warn(field, `${conflict} They are read as one, and the first is kept.`, row);
    }
  }
  return added;
}
