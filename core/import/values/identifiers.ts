// Student IDs and exam codes: how to compare them, and how to tell them from other text.
import { UNCALCULATED } from '../sheet.ts';
import { headingOf } from '../words/headings.ts';

/** Names with one key are one name: case and spaces make no difference. */
export function nameKey(name: string): string {
  if (/^[A-Z\d]*$/.test(name)) return name;
  // Turkish FİZ101 is fiz101 in capitals.
  return name
    .normalize('NFKC')
    .replace(/\s+/g, '')
    .toUpperCase()
    .replace(/İ|I\u0307/g, 'I');
}

/** Excel drops the zeros that lead an ID which it takes for a number. */
export function withoutLeadingZeros(name: string): string {
  return name.replace(/^0+(?=.)/, '');
}

/** `MAR101` and `BIO 205` both have the shape `AAA999`. */
export function shapeOf(text: string): string {
  return text.replace(/\s+/g, '').replace(/\p{L}/gu, 'A').replace(/\p{N}/gu, '9');
}

/** The shape without its lengths: `A9`. */
export function roughShapeOf(text: string): string {
  return shapeOf(text).replace(/(.)\1+/g, '$1');
}

/** Short, with a digit, and not a phrase, a date or an address. */
export function isIdentifier(text: string): boolean {
  if (text.length > 30 || !/\p{N}/u.test(text) || /[@:,;%\n]/.test(text)) return false;
  if (/^(\d{4}-\d\d-\d\d|\d\d?[/.]\d\d?[/.]\d{4})$/.test(text)) return false;
  return !text.includes(' ') || /^(\p{Lu}{1,6}|\p{L}{1,4}) +\d{2}\S*$/u.test(text);
}

/** Letters and then a number, as nearly every institution writes its exam codes. */
export function isCodeLike(text: string): boolean {
  return isIdentifier(text) && /^\d{0,2}\p{L}{1,8}[ _.-]?\d{2,5}(?!\d)/u.test(text);
}

const NOT_CODES =
  /^(sheet|page|table|book|list|data|export|report|file|copy|term|sem|semester|year|week|room|group|fall|spring|summer|autumn|winter|ay|fy|of|on|in)[ _-]?\d+$/i;
const MONTH_OR_TERM =
  /^(jan|feb|mar|apr|may|june?|july?|aug|sept?|oct|nov|dec|fa|sp|su|wi|ws|ss|exams?)[ _-]?(20)?[2-4]\d$/i;
const WORD_AND_YEAR = /^\p{L}+[ _-]?20[2-4]\d(-\d+)*$/u;

/** The codes inside a title or a file name, such as the `MAR101` of `Course: MAR101 - Marketing`. */
export function codesIn(text: string): string[] {
  const tokens =
    text.match(
      /(?<![\p{L}\p{N}])(?:\p{Lu}{2,5}[ _](?=\d{3}))?[\p{L}\p{N}]+(?:[-./](?=\d)[\p{L}\p{N}]+)*/gu,
    ) ?? [];
  return tokens.filter((token) => {
    const isDated = MONTH_OR_TERM.test(token) || (WORD_AND_YEAR.test(token) && /\p{Ll}/u.test(token));
    return (
      /\p{L}/u.test(token) &&
      /\d.*\d/.test(token) &&
      !/^\d+(st|nd|rd|th)$/.test(token) &&
      !NOT_CODES.test(token) &&
      !isDated
    );
  });
}

/** Splits `Course: MAR101` or `Course MAR101` after its label. Without a known label, all is the rest. */
export function splitLabel(text: string): { label: string; rest: string } {
  const parts = /^([^:：\d]{1,30})[:：]\s*(.*)$/s.exec(text) ?? /^(\D{4,30}?) +(\S*\d.*)$/s.exec(text);
  const isLabel = parts && (/[:：]/.test(text) || (headingOf(parts[1]) && /\p{Ll}/u.test(parts[1])));
  return isLabel ? { label: parts[1].trim(), rest: parts[2] } : { label: '', rest: text };
}

/** The code and the title of `MAR101 - Marketing` or `Marketing (MAR101)`. */
export function splitCodeAndTitle(text: string): { code: string; title: string } {
  if (!text.includes(' ')) return { code: text, title: '' };
  const codeFirst =
    /^(.{2,20}?)(?: [-–—] |: )(.*\p{L}{3}.*)$/u.exec(text) ??
    /^(\p{Lu}{2,6} ?\d{3,5}\p{Lu}?) (\p{L}\p{Ll}\D+)$/u.exec(text);
  if (codeFirst && isIdentifier(codeFirst[1]) && !isIdentifier(codeFirst[2]))
    return { code: codeFirst[1], title: codeFirst[2] };
  const codeLast = /^(.*\p{L}{2}.*) \(([^()]{4,20})\)$/u.exec(text);
  if (codeLast && isIdentifier(codeLast[2]) && !isIdentifier(codeLast[1]))
    return { code: codeLast[2], title: codeLast[1] };
  return { code: text, title: '' };
}

/** Scripts write a list as `['A', 'B']` or `{A,B}`, and neither brackets nor quotes belong to its names. */
function withoutListBrackets(text: string): string {
  const inside = /^[[{(]([^[\]{}()]*)[\]})]$/.exec(text)?.[1];
  return inside?.replace(/(^|,)\s*(['"])(.*?)\2\s*(?=,|$)/g, '$1$3') ?? text;
}

/** What fills a cell that has no name. Where names are words or small numbers, `NA` and `0` may be names. */
export function isFiller(text: string, amongCodes: boolean): boolean {
  return /^([-–—]*|n\/a|null)$/i.test(text) || (amongCodes && /^(0+|n\.?a\.?|nan|none|nil|x+)$/i.test(text));
}

/** The names listed in one cell. A space or a slash separates only what are plainly whole codes. */
export function splitList(text: string): string[] {
  const isWhole = (part: string): boolean => isCodeLike(part) || /^\d{5,}$/.test(part);
  return withoutListBrackets(text)
    .split(/[;|\n；、]/)
    .flatMap((part) => {
      const pieces = part.split(/[,，،]/);
      const isOneTitle = splitCodeAndTitle(part.trim()).title && !pieces.every((piece) => /\d/.test(piece));
      return isOneTitle ? [part] : pieces;
    })
    .flatMap((part) => {
      const pieces = part.trim().split(/(?<=\d\p{L}?)(?:\s*[/&+]\s*|\s+(?:and\s+)?)/u);
      return pieces.every(isWhole) ? pieces : [part.trim()];
    })
    .filter(Boolean);
}

/** Why this cannot be what the ID or code once was, if it cannot. */
export function identifierFault(text: string): string | undefined {
  if (/^[\w ]*$/.test(text) && !/^ditto$/i.test(text)) return undefined;
  if (text === UNCALCULATED)
    return 'A formula here was saved without its result. Open the workbook in Excel, and save it again.';
  if (text.includes('\ufffd'))
    return `"${text}" has a damaged character. Correct it, or export the file again.`;
  if (/^\d([.,]\d+)?E\+\d+$/i.test(text))
    return `"${text}" is a long number that Excel has rounded. Export it again with the column formatted as text.`;
  if (/^("|''|〃|-do-|ditto)$/i.test(text))
    return `${text} stands for the cell above. Write the ID or code out.`;
  if (/^#(N\/A|REF!|VALUE!|NAME\?|DIV\/0!|NUM!|NULL!|#+)$/.test(text))
    return `"${text}" is an Excel error, not an ID or a code. Correct the cell.`;
  return undefined;
}
