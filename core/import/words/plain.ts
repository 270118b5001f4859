/** Text with case, accents, spaces and punctuation taken out, for looking words up. */
export function plain(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replaceAll('ı', 'i')
    .replaceAll('đ', 'd')
    .replaceAll('ł', 'l')
    .replaceAll('#', 'no')
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** The words of a comma-separated list, in plain form. */
export function words(list: string): string[] {
  return list.split(',').map(plain).filter(Boolean);
}

/** The meaning of the first list that has the text among its words. */
export function meaningOf<Meaning>(text: string, lists: readonly [Meaning, string[]][]): Meaning | undefined {
  const word = plain(text);
  return lists.find(([, list]) => list.includes(word))?.[0];
}
