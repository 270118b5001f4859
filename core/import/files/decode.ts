// Bytes to text. What the file says about itself comes first, then UTF-8, then a code page.
import { InputError } from '../../errors.ts';
import type { Grid } from '../sheet.ts';
import { headingOf } from '../words/headings.ts';

export const CODE_PAGES = {
  'windows-1252': 'Western European',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  gb18030: 'Simplified Chinese',
  big5: 'Traditional Chinese',
  shift_jis: 'Japanese',
  'euc-kr': 'Korean',
  macintosh: 'Old Macintosh',
} as const;

type Decoded = { text: string } & Pick<Grid, 'assumedEncoding' | 'strayBytes'>;

export function decodeText(bytes: Uint8Array, chosenEncoding?: string): Decoded {
  const marked = markedEncoding(bytes);
  const unicode = tryDecode(bytes, marked ?? 'utf-8');
  if (unicode !== undefined) return { text: unicode };
  const repaired = (marked ? marked === 'utf-8' : !chosenEncoding) && mostlyUtf8(bytes);
  if (repaired) return repaired;
  if (marked)
    throw new InputError(
      `The file is damaged or cut short: it is not valid ${marked.toUpperCase()}. Export it again.`,
    );
  if (chosenEncoding) {
    const text = tryDecode(bytes, chosenEncoding);
    if (text === undefined)
      throw new InputError(`The file cannot be read as "${chosenEncoding}". Choose another encoding.`);
    return { text };
  }
  const western = new TextDecoder('windows-1252').decode(bytes);
  const declared = /<(?:meta[^>]+charset|\?xml[^>]+encoding)=["']?([\w-]+)/i.exec(western.slice(0, 4096));
  const asDeclared = declared ? tryDecode(bytes, declared[1]) : undefined;
  if (asDeclared !== undefined) return { text: asDeclared };
  const shown = encodingOfHeadings(bytes);
  const text = shown ? tryDecode(bytes, shown) : undefined;
  if (shown && text !== undefined)
    return { text, assumedEncoding: { name: shown, example: wordAt(text), plausible: true } };
  // Other scripts come out as runs of accented letters, or as symbols in the middle of words.
  const odd = /[\u0080-\u009f\u00a1-\uffff]{4}|[a-z][\u0080-\u009f¡-¬¯-³¹-¿ƒ„†‡ˆ‰‹›][a-z]/i.exec(western);
  const example = wordAt(western, odd?.index);
  return { text: western, assumedEncoding: { name: 'windows-1252', example, plausible: !odd } };
}

function wordAt(text: string, at: number = text.search(/[\u0080-\uffff]/)): string {
  const before = /[^\s,;"|]*$/.exec(text.slice(Math.max(0, at - 15), at))?.[0] ?? '';
  return before + text.slice(at, at + 15).split(/[\s,;"|]/)[0];
}

/** Text in a code page is seldom valid UTF-8 by chance, so a few faults among many good letters are stray bytes. */
function mostlyUtf8(bytes: Uint8Array): Decoded | undefined {
  const text = new TextDecoder().decode(bytes);
  const strayBytes = text.match(/\ufffd/g)?.length ?? 0;
  const good = text.match(/[\u0080-\ufffc]/g)?.length ?? 0;
  // A fault at the very end is a letter cut in half.
  return good >= 2 * strayBytes && !text.endsWith('\ufffd') ? { text, strayBytes } : undefined;
}

/** The code page in which more column headings are known words than in Western European, if there is one. */
function encodingOfHeadings(bytes: Uint8Array): string | undefined {
  const [western, ...others] = Object.keys(CODE_PAGES).map((encoding) => {
    const cells = new TextDecoder(encoding).decode(bytes.subarray(0, 1500)).split(/[,;\t|\r\n"<>]/);
    // One letter that happens to be a word proves nothing.
    const known = cells.filter(
      (cell) => !/[\d\ufffd]/.test(cell) && /\p{L}.*\p{L}/u.test(cell) && headingOf(cell),
    );
    const foreignLetters = known.join('').match(/(?![a-z])\p{L}/giu)?.length ?? 0;
    return { encoding, known: known.length, foreignLetters };
  });
  const [best] = others.sort((a, b) => b.known - a.known);
  return best.known > western.known && best.foreignLetters > western.foreignLetters
    ? best.encoding
    : undefined;
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8';
  // Without a mark, UTF-16 shows as a zero in every other byte.
  const head = bytes.subarray(0, 2000);
  const zeros = (parity: number): number => head.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (zeros(1) > head.length / 5 && zeros(0) < head.length / 50) return 'utf-16le';
  if (zeros(0) > head.length / 5 && zeros(1) < head.length / 50) return 'utf-16be';
  return undefined;
}

function tryDecode(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
