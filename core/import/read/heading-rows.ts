// Names that stand outside the table's cells: in a heading row, or as a sheet's, file's or column's name.
import { groupBy } from '../../collections.ts';
import type { Side } from '../layout.ts';
import type { Row, Sheet } from '../sheet.ts';
import { codesIn, isIdentifier, nameKey, splitCodeAndTitle, splitLabel } from '../values/identifiers.ts';
import { headingOf, type Heading } from '../words/headings.ts';
import { plain } from '../words/plain.ts';

export interface Named {
  code: string;
  title: string;
}

export interface RowHeading extends Named {
  column: number;
  label: string;
  /** Whether its label says what it is, as in `Course: MAR101`. */
  announced: boolean;
  /** A department, which names no exam but may begin a code. */
  isPrefixOnly?: boolean;
}

const LABELS: Record<Side, readonly (Heading | undefined)[]> = {
  student: ['studentId', 'student'],
  exam: ['examCode', 'exam', 'subject', 'catalogue'],
};

/** The one code in a text and the words after it; or else the whole text. */
export function namedBy(text: string): Named {
  const split = splitCodeAndTitle(text.replace(/\s+/g, ' '));
  if (split.title || (isIdentifier(split.code) && !/[_[(]/.test(split.code))) return split;
  const lettered = codesIn(text);
  const codes = lettered.length > 0 ? lettered : (text.match(/\b\d{5,}\b/g) ?? []);
  return codes.length === 1 ? { code: codes[0], title: titleAfter(codes[0], text) } : split;
}

/** Texts that share a code, such as "MAR101 Paper 1" and "MAR101 Paper 2", stay whole and so stay two exams. */
export function keptApart(texts: readonly string[], read: (text: string) => Named): Named[] {
  const names = texts.map(read);
  const byCode = groupBy(names, ({ code }) => nameKey(code));
  const titlesOf = (code: string): Set<string> =>
    new Set(
      byCode
        .get(nameKey(code))
        ?.map(({ title }) => plain(title))
        .filter(Boolean),
    );
  return names.map((name, at) =>
    name.title && titlesOf(name.code).size > 1 ? { code: texts[at], title: '' } : name,
  );
}

function titleAfter(code: string, text: string): string {
  const after = text.slice(text.indexOf(code) + code.length).replace(/^[\s:–—-]+/, '');
  return /^\p{L}|^\((?!cont)\p{L}/iu.test(after) ? after.split('\n')[0].trim() : '';
}

/** Every code that a row might be announcing, those with a fitting label first. */
export function headingsAt({ rows }: Sheet, index: number, side: Side): RowHeading[] {
  const own = headingsIn(rows[index] ?? [], side);
  const number = own.find(({ announced, code }) => announced && /^\d{2,5}\p{L}?$/u.test(code));
  if (side === 'student' || !number) return own.filter(({ isPrefixOnly }) => !isPrefixOnly);
  // "Subject: MATH" beside or just above "Course: 101" is the first half of the code.
  const prefix = rows
    .slice(Math.max(0, index - 2), index + 1)
    .flatMap((row) => headingsIn(row, side))
    .findLast(({ announced, code }) => announced && /^\p{Lu}{2,5}$/u.test(code));
  return own.flatMap((heading) => {
    if (heading === number) return [{ ...number, code: (prefix?.code ?? '') + number.code }];
    return heading.code === prefix?.code || heading.isPrefixOnly ? [] : [heading];
  });
}

function headingsIn(cells: Row, side: Side): RowHeading[] {
  // A label's colon may stand in a cell of its own, or at the start of the value's.
  const row = cells.map((cell) => cell.replace(/^[:：]\s*/, ''));
  const found = row.flatMap((cell, column) =>
    cell.split(/\n| {2,}(?=\D{3,20}[:：])|\s(?=\S{2,8}：)/).flatMap((line): RowHeading[] => {
      const before = row.slice(0, column).findLast(Boolean) ?? '';
      const isLabel = (text: string): boolean =>
        /[:：]$/.test(text) || (headingOf(text) !== undefined && !/\d/.test(text));
      const split = splitLabel(line.trim());
      const label = split.label || (isLabel(before) ? before : '');
      if (split.rest === '' || isLabel(split.rest)) return [];
      const place = { column, label: plain(label) };
      if (LABELS[side].includes(headingOf(label)))
        return [{ ...namedBy(split.rest), ...place, announced: true }];
      if (side === 'exam' && headingOf(label) === 'department')
        return [{ code: split.rest, title: '', ...place, announced: true, isPrefixOnly: true }];
      if (headingOf(label) && headingOf(label) !== 'examTitle') return [];
      return codesIn(split.rest).map((code) => ({
        code,
        title: titleAfter(code, split.rest),
        ...place,
        announced: false,
      }));
    }),
  );
  return [...found.filter((heading) => heading.announced), ...found.filter((heading) => !heading.announced)];
}
