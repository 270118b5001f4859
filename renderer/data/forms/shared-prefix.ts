/**
 * What several rooms' names open with, which may be their building: "Pope" of "Pope A13" and "Pope A14",
 * and "LT" of "LT1" and "LT2". It ends where a word or a run of letters does. Empty if there is none.
 */
export function sharedPrefix(names: readonly string[]): string {
  if (names.length < 2) return '';
  const [first] = names;
  const opensAll = (prefix: string): boolean =>
    names.every((name) => name.startsWith(prefix) && !/^\p{L}/u.test(name.slice(prefix.length)));
  const upTo = (ends: RegExp): string[] =>
    [...first.matchAll(ends)].map(({ index }) => first.slice(0, index + 1));
  const prefix =
    upTo(/\p{L}(?![\p{L}\p{N}])/gu).findLast(opensAll) ?? upTo(/\p{L}(?=\p{N})/gu).find(opensAll);
  return (prefix ?? '').replace(/(^|[\s,-]+)(room|rm)$/i, '');
}
