// Layouts in which one side is named outside the cells.
import { makeLayout, otherSide, type Layout, type Side } from '../layout.ts';
import { headingsAt, namedBy } from '../read/heading-rows.ts';
import { fileStem } from '../sheet.ts';
import { codesIn, isCodeLike, isIdentifier, nameKey, roughShapeOf, shapeOf } from '../values/identifiers.ts';
import { isDefaultName } from '../words/sheet-names.ts';
import { isTicked } from '../words/statuses.ts';
import { commonest, overlap, shareOf, type ColumnProfile } from './columns.ts';
import { isKnown, withRole, type Evidence, type Guess } from './guess.ts';
import { unnamedColumns } from './key-columns.ts';
import { rolesByHeading } from './roles.ts';

const from = (side: Side, source: Layout['examFrom']): Partial<Layout> =>
  side === 'exam' ? { examFrom: source } : { studentFrom: source };

function enrolments({ columns, headerRow }: Evidence, parts: Partial<Layout>): Layout {
  return makeLayout({
    table: 'enrolments',
    headerRow,
    columns: rolesByHeading('enrolments', columns),
    ...parts,
  });
}

function areCodes(columns: readonly ColumnProfile[], known: ReadonlySet<string>): boolean {
  const codes = columns.map(({ header }) => namedBy(header).code);
  return codes.every((code) => isIdentifier(code) || known.has(nameKey(code)));
}

/** Ticks beside `members`, under headings that name the other side. */
export function guessMatrix(evidence: Evidence, members: ColumnProfile, memberSide: Side): Guess | undefined {
  const side = otherSide(memberSide);
  const free = evidence.columns.filter(
    (column) => column !== members && column.header && !column.heading && column.filled > 0,
  );
  // A column under a code belongs to the matrix whatever its marks are; the odd ones are asked about.
  const coded = free.filter((column) => areCodes([column], evidence.known[side]));
  const marked = coded.filter(
    (column) => isCodeLike(namedBy(column.header).code) && !column.isCodeLike && column.shortest < 5,
  );
  if (!free.some((column) => column.isTicks) && marked.length < 2) return undefined;
  const ticks = free.filter((column) => column.isTicks || coded.includes(column));
  // Without codes, only the likeness of their marks says that columns are all of one kind.
  const markOf = ({ values }: ColumnProfile): string | undefined => values.find(isTicked)?.toLowerCase();
  const usualMark = commonest(ticks.map(markOf));
  const unlike = ticks.find((column) => (markOf(column) ?? usualMark) !== usualMark);
  const isSure =
    ticks.length === coded.length ||
    (coded.length === 0 && ticks.length >= 4 && ticks.length === free.length && !unlike);
  const roles = withRole(
    withRole(rolesByHeading('enrolments', evidence.columns), ticks, 'tick'),
    [members],
    memberSide,
  );
  const odd = (coded.length === 0 ? unlike : undefined) ?? ticks.find((column) => !coded.includes(column));
  return {
    layout: enrolments(evidence, { columns: roles, ...from(side, 'column-headings') }),
    doubt: isSure ? undefined : `Headings such as "${odd?.header}" may or may not be ${side}s.`,
  };
}

/** A list down each column, under the exam or student that it belongs to. */
export function guessColumnLists(evidence: Evidence): Guess | undefined {
  const lists = evidence.columns.filter(
    (column) => !column.heading && column.isIdentifier && !column.isSerial,
  );
  const [first] = lists;
  if (!first || unnamedColumns(evidence).length === 0) return undefined;
  if (lists.some((column) => !column.header || column.roughShape !== first.roughShape)) return undefined;
  const codes = lists.map(({ header }) => namedBy(header).code);
  const areNames = codes.every(isIdentifier);
  if (!areNames && !lists.slice(1).some((column) => overlap(column, first) > 0)) return undefined;
  const holdsExams =
    isKnown(first, evidence.known.exam) || (first.isCodeLike && areNames && !codes.some(isCodeLike));
  const [memberSide, side] = holdsExams ? (['exam', 'student'] as const) : (['student', 'exam'] as const);
  const isUnlike = !first.isCodeLike || codes.every((code) => roughShapeOf(code) !== first.roughShape);
  const isSure =
    isKnown(first, evidence.known[memberSide]) ||
    (areNames && isUnlike && (holdsExams || shareOf(codes, isCodeLike) > 0.5));
  const roles = withRole(
    evidence.columns.map(() => 'ignore'),
    lists,
    memberSide,
  );
  return {
    layout: enrolments(evidence, { columns: roles, ...from(side, 'column-headings') }),
    doubt: isSure
      ? undefined
      : `Each column seems to list the ${memberSide}s of the ${side} in its heading, such as "${first.header}".`,
  };
}

/** The rows that could be the first heading of a list of `members`: those before its first entry. */
export function headingCandidates(
  { sheet, headerRow }: Evidence,
  members: ColumnProfile | undefined,
  side: Side,
): { row: number; code: string; announced: boolean }[] {
  const isMember = (text = ''): boolean =>
    text !== '' && (!members?.isIdentifier || shapeOf(text) === members.shape);
  const firstMember = sheet.rows.findIndex(
    (row, index) => index > (headerRow ?? -1) && isMember(row[members?.index ?? 0]),
  );
  const found = sheet.rows
    .slice(0, firstMember < 0 ? (headerRow ?? 0) : firstMember)
    .flatMap((_, row) =>
      row === headerRow ? [] : headingsAt(sheet, row, side).map((heading) => ({ ...heading, row })),
    );
  const announced = found.filter((heading) => heading.announced);
  const coded = announced.filter(({ code }) => isIdentifier(code));
  return [coded, announced].find((each) => each.length > 0) ?? found;
}

/** A list of `members` that belongs to what a heading row, the sheet's name or the file's name says. */
export function guessList(evidence: Evidence, members: ColumnProfile[], memberSide: Side): Guess | undefined {
  const { sheet, known } = evidence;
  const side = otherSide(memberSide);
  const columns = withRole(rolesByHeading('enrolments', evidence.columns), members, memberSide);
  const namesOne = (text: string): boolean => {
    const { code } = namedBy(text);
    return (
      known[side].has(nameKey(code)) || (side === 'exam' && codesIn(text).length === 1 && isCodeLike(code))
    );
  };
  const source =
    !isDefaultName(sheet.name) && namesOne(sheet.name)
      ? 'sheet-name'
      : evidence.isAlone && namesOne(fileStem(sheet))
        ? 'file-name'
        : undefined;
  const named = source && namedBy(source === 'sheet-name' ? sheet.name : fileStem(sheet)).code;
  const headings = headingCandidates(evidence, members[0], side).filter(
    (each) => side === 'exam' || each.announced,
  );
  const across = headings.filter(({ row }) => row === (evidence.headerRow ?? 0) - 1);
  if (members.length > 1 && across.length === members.length) {
    // Lists side by side, each under its own code.
    const roles = columns.map((role) => (role === memberSide || role === 'status' ? role : 'ignore'));
    return {
      layout: enrolments(evidence, {
        columns: roles,
        headerRow: across[0].row,
        ...from(side, 'column-headings'),
      }),
    };
  }
  const agreed = headings.find(
    ({ code }) => nameKey(code) === nameKey(named ?? '') || known[side].has(nameKey(code)),
  );
  const heading = agreed ?? headings.at(0);
  if (!heading) return source && { layout: enrolments(evidence, { columns, ...from(side, source) }) };
  const rival = headings.find(({ code }) => code !== heading.code)?.code ?? named;
  const isSure =
    agreed ??
    (rival === undefined &&
      (heading.announced
        ? isIdentifier(heading.code)
        : isCodeLike(heading.code) && /\d{3}/.test(heading.code)));
  return {
    layout: enrolments(evidence, { columns, headingRow: heading.row, ...from(side, 'heading-rows') }),
    doubt: isSure
      ? undefined
      : `"${heading.code}" in row ${heading.row + 1} seems to name the ${side}${rival ? `, but so does "${rival}"` : ''}.`,
  };
}
