import { indexBy } from '../../core/collections.ts';
import { cleanCell } from '../../core/import/sheet.ts';
import { nameKey } from '../../core/import/values/identifiers.ts';
import { splitNames } from '../../core/import/values/name-lists.ts';

/** Sorts a list copied from a spreadsheet or an email. Nothing for text that is no list, and so is a search. */
export function pastedNames(
  text: string,
  known: readonly string[],
): { found: string[]; strangers: string[] } | undefined {
  const [exact, byKey] = [new Set(known), indexBy(known, nameKey)];
  const find = (name: string): string | undefined => (exact.has(name) ? name : byKey.get(nameKey(name)));
  const names = splitNames(cleanCell(text).replace(/[\t\r]/g, '\n'), (name) => exact.has(name)).flatMap(
    (name) => {
      const words = name.split(' ').filter(Boolean);
      return !find(name) && words.some(find) ? words : name;
    },
  );
  if (names.length < 2) return undefined;
  return { found: names.flatMap((name) => find(name) ?? []), strangers: names.filter((name) => !find(name)) };
}
