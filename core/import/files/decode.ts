// Bytes to text. What the file says about itself comes first, then UTF-8, then a code page.
import { InputError } from '../../errors.ts';
import type { Grid } from '../sheet.ts';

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

type Decoded = { text: string } & Pick<Grid, 'assumedEncoding'>;

export function decodeText(bytes: Uint8Array, chosenEncoding?: string): Decoded {
  const marked = markedEncoding(bytes);
  const unicode = tryDecode(bytes, marked ?? 'utf-8');
  if (unicode !== undefined) return { text: unicode };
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
  // Other scripts come out as runs of accented letters, or as symbols in the middle of words.
  const odd = /[\u0080-\u009f\u00a1-\uffff]{4}|[a-z][\u0080-\u009f¡-¬¯-³¹-¿ƒ„†‡ˆ‰‹›][a-z]/i.exec(western);
  const at = odd?.index ?? western.search(/[\u0080-\uffff]/);
  const before = /[^\s,;"|]*$/.exec(western.slice(Math.max(0, at - 15), at))?.[0] ?? '';
  const example = before + western.slice(at, at + 15).split(/[\s,;"|]/)[0];
  return { text: western, assumedEncoding: { name: 'windows-1252', example, plausible: !odd } };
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
