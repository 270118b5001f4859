// Several names in one cell, where a name may itself hold a comma or a semicolon.

type IsKnown = (name: string) => boolean;

/** The most separators that one name is expected to hold, unless it is in quotation marks. */
const MOST_IN_A_NAME = 4;
const QUOTED = /"((?:[^"]|"")*)"/g;

/** The longest known name is taken each time. Quotation marks around every name settle any doubt. */
export function splitNames(list: string, isKnown: IsKnown): string[] {
  const quoted = [...list.matchAll(QUOTED)].map(([, name]) => name.replaceAll('""', '"'));
  const isAllQuoted = quoted.length > 0 && /^[\s;,]*$/.test(list.replace(QUOTED, ''));
  if (isAllQuoted && (quoted.every(isKnown) || !isKnown(list))) return quoted;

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
    while (to > from + 1 && !isKnown(joined(from, to))) to--;
    names.push(joined(from, to));
  }
  return names.filter(Boolean);
}

/** Uses quotation marks only where `splitNames` would otherwise read other names. */
export function joinNames(names: readonly string[], isKnown: IsKnown): string {
  const list = names.join(';');
  const read = splitNames(list, isKnown);
  const readsBack = read.length === names.length && read.every((name, at) => name === names[at]);
  return readsBack ? list : names.map((name) => `"${name.replaceAll('"', '""')}"`).join(';');
}
