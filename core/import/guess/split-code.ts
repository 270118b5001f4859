// A code in two columns, such as MAR and 101. Either half alone would merge different exams.
import { isIdentifier } from '../values/identifiers.ts';
import { determines, sampleOf, shareOf, type ColumnProfile } from './columns.ts';
import { columnName, headerStem, type Evidence } from './guess.ts';
import type { KeyColumns } from './key-columns.ts';

const mostly = ({ values }: ColumnProfile, test: (value: string) => boolean): boolean =>
  shareOf(sampleOf(values), test) > 0.8;
const isPrefix = (column: ColumnProfile): boolean =>
  !column.isTicks && mostly(column, (value) => /^\p{L}[\p{L}& -]{0,7}$/u.test(value));
const isAbbreviation = (column: ColumnProfile): boolean =>
  isPrefix(column) && mostly(column, (value) => value === value.toUpperCase());
const isNumber = (column: ColumnProfile): boolean =>
  mostly(column, (value) => isIdentifier(value) && /^\p{L}?\d{1,5}\p{L}{0,2}$/u.test(value));
const isCourse = ({ heading = 'other' }: ColumnProfile): boolean =>
  ['examCode', 'exam', 'subject', 'catalogue'].includes(heading);
const saysNumber = ({ header }: ColumnProfile): boolean => /^(number|num|nbr|no|nr|#)\.? ?\d?$/i.test(header);

/** `taken` are the students' columns. */
export function splitCode(
  half: ColumnProfile,
  { columns }: Evidence,
  taken: readonly ColumnProfile[],
): KeyColumns | undefined {
  if (half.isCodeLike && !isNumber(half)) return undefined;
  const others = columns
    .filter((column) => column !== half && column.filled > 0 && !taken.includes(column))
    .sort((a, b) => Math.abs(a.index - half.index - 0.1) - Math.abs(b.index - half.index - 0.1));
  // A system's own number for the course gives way to the subject and catalogue number that people use.
  const catalogue = half.isIdentifier ? others.find((column) => column.heading === 'catalogue') : undefined;
  const number = isPrefix(half) ? numberAfter(half, others) : (catalogue ?? half);
  if (!number || !isNumber(number)) return undefined;
  const prefix = isPrefix(half) ? half : prefixBefore(number, others, taken);
  if (!prefix) return undefined;
  // "Physics" beside "041" is that code's title.
  const isTitle =
    number.heading !== 'catalogue' &&
    !mostly(prefix, (value) => value.length <= 4) &&
    determines(number, prefix);
  if (isTitle && !isAbbreviation(prefix)) return undefined;
  const [prefixes, suffixes] = [prefix, number].map((first) =>
    columns.filter(
      (column) => column === first || (first.header && headerStem(column) === headerStem(first)),
    ),
  );
  const halves =
    prefixes.length === suffixes.length
      ? { columns: prefixes, suffixes }
      : { columns: [prefix], suffixes: [number] };
  const isSure =
    isCourse(prefix) && (isCourse(number) || saysNumber(number)) && halves.columns.length === prefixes.length;
  const doubt = `The exam code seems to be split between ${columnName(prefix)} and ${columnName(number)}.`;
  return { ...halves, doubt: isSure ? undefined : doubt };
}

function numberAfter(prefix: ColumnProfile, others: readonly ColumnProfile[]): ColumnProfile | undefined {
  const numbers = others.filter(isNumber);
  const mayBelong = (column: ColumnProfile): boolean =>
    column.index === prefix.index + 1
      ? !column.heading || saysNumber(column) || /^level$/i.test(column.header)
      : !column.heading && isAbbreviation(prefix) && !determines(prefix, column);
  return (
    numbers.find((column) => column.heading === 'catalogue') ??
    numbers.find(isCourse) ??
    numbers.find((column) => column.shortest >= 3 && mayBelong(column))
  );
}

function prefixBefore(
  number: ColumnProfile,
  others: readonly ColumnProfile[],
  students: readonly ColumnProfile[],
): ColumnProfile | undefined {
  // Further off, a column must tell equal numbers apart, and not merely describe the student.
  const mayBelong = (column: ColumnProfile): boolean =>
    column.index === number.index - 1 ||
    (!determines(number, column) && !students.some((student) => determines(student, column)));
  return (
    others.find((column) => column.heading === 'subject' && isPrefix(column)) ??
    others.find(
      (column) =>
        (!column.heading || column.heading === 'department' || isCourse(column)) &&
        isAbbreviation(column) &&
        mayBelong(column),
    )
  );
}
