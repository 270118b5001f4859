// Guesses a list of invigilators. Names alone could be anybody's, so something must say whose they are.
import { makeLayout, type Layout, type Role } from '../layout.ts';
import { fileStem, filledCells, type Sheet } from '../sheet.ts';
import type { Heading } from '../words/headings.ts';
import { plain } from '../words/plain.ts';
import { isDefaultName, tableNamed } from '../words/sheet-names.ts';
import { speaksOfInvigilators, speaksOfStaff, staffRoleHeaded } from '../words/staff.ts';
import { profileColumns, type ColumnProfile } from './columns.ts';
import { columnName, withRole, type Evidence, type Guess } from './guess.ts';

const ROWS_SEARCHED = 20;
const OF_OTHER_TABLES: readonly (Heading | undefined)[] = [
  'studentId',
  'programme',
  'extraTime',
  'rest',
  'alone',
  'roomKind',
  'examCode',
  'exam',
  'subject',
  'room',
  'seats',
  'date',
  'period',
];

export function guessInvigilators({ sheet, headerRow, columns, isAlone }: Evidence): Guess | undefined {
  const title = isDefaultName(sheet.name) ? (isAlone ? fileStem(sheet) : '') : sheet.name;
  const ownHeaderRow = staffHeaderRow(sheet);
  const isNamed = speaksOfInvigilators(title);
  // Near another table's headings, "Invigilator" is only a remark on that table.
  const isRemark =
    headerRow !== ownHeaderRow &&
    columns.some(({ heading }) => heading === 'studentId' || heading === 'student' || heading === 'examCode');
  if (!isNamed && (isRemark || (ownHeaderRow === null && plain(title) !== 'staff'))) return undefined;

  const layout = invigilatorLayout(sheet, ownHeaderRow);
  const own = profileColumns(sheet, ownHeaderRow);
  const has = (role: Role): boolean => layout.columns.includes(role);
  const hasLimits = has('most-duties') || has('most-a-day');
  const stranger = own.find(isOfAnotherTable);
  const hasStrangeIds = own.some(
    ({ index, header, isIdentifier, isSerial }) =>
      isIdentifier && !isSerial && layout.columns[index] === 'ignore' && !speaksOfStaff(header),
  );
  const namesAreIds = own.some(
    ({ index, isIdentifier }) => isIdentifier && layout.columns[index] === 'invigilator',
  );
  const named = tableNamed(sheet);
  if (isNamed || hasLimits) {
    if (named) return { layout, doubt: 'This has invigilators’ duties, but is named after something else.' };
    if (stranger)
      return { layout, doubt: `This seems to list invigilators, but also has ${columnName(stranger)}.` };
    if (namesAreIds) return { layout, doubt: 'The names look like IDs.' };
    const isUnheaded = ownHeaderRow === null && own.filter(({ filled }) => filled > 0).length > 1;
    return { layout, doubt: isUnheaded ? 'The columns have no headings.' : undefined };
  }
  if (stranger || named || namesAreIds || !has('invigilator')) return undefined;

  // In "Name, Tutor" the staff are only a detail of somebody else.
  const subject = own.find(({ filled, isSerial }) => filled > 0 && !isSerial)?.header ?? '';
  const isAboutStaff = speaksOfStaff(subject) || plain(title) === 'staff';
  if (speaksOfInvigilators(subject) || (isAboutStaff && has('unavailable')))
    return {
      layout,
      doubt: hasStrangeIds && !has('unavailable') ? 'This may list more than invigilators.' : undefined,
    };
  if (has('unavailable'))
    return { layout, doubt: 'Nothing says whether these people are staff or students.' };
  return isAboutStaff && !hasStrangeIds
    ? { layout, doubt: 'This lists staff, who may not all invigilate.' }
    : undefined;
}

function isOfAnotherTable({ heading, header }: ColumnProfile): boolean {
  // A bare "ID" may be anybody's.
  const saysStudent =
    heading === 'student' ? !/id|user/i.test(header) : /student|candidate|pupil/i.test(header);
  return saysStudent || OF_OTHER_TABLES.includes(heading);
}

/** Only the words of such a list count, so that in a bare one Ms Hall is not taken for a heading. */
function staffHeaderRow({ rows }: Sheet): number | null {
  const scores = rows.slice(0, ROWS_SEARCHED).map((row) => filledCells(row).filter(staffRoleHeaded).length);
  const best = Math.max(0, ...scores);
  // Of "Invigilators" above "Name", the first is a title.
  const first = scores.indexOf(best);
  return best === 0 ? null : best === 1 ? scores.lastIndexOf(1, first + 2) : first;
}

export function invigilatorLayout(sheet: Sheet, headerRow = staffHeaderRow(sheet)): Layout {
  const columns = profileColumns(sheet, headerRow);
  const headed = columns.map(({ header }) => staffRoleHeaded(header) ?? 'ignore');
  const roles = headed.map((role, index) =>
    role === 'unavailable' || (role !== 'invigilator' && headed.indexOf(role) === index) ? role : 'ignore',
  );
  const names = columns.filter(({ index }) => headed[index] === 'invigilator');
  const unheaded = columns.filter(
    (column) =>
      roles[column.index] === 'ignore' && column.filled > 0 && !column.isIdentifier && !column.isSerial,
  );
  return makeLayout({
    table: 'invigilators',
    headerRow,
    columns: withRole(roles, names.length > 0 ? partsOfName(names) : likelyName(unheaded), 'invigilator'),
  });
}

/** A first name and a surname, or else the first column that has the whole name. */
function partsOfName(names: ColumnProfile[]): ColumnProfile[] {
  const isPart = ({ header }: ColumnProfile): boolean =>
    /first|given|fore|last|surname|family|vorname|nachname|pr[eé]nom|apellido|cognome|soyad/i.test(header);
  const parts = names.filter(isPart);
  if (parts.length > 1) return parts;
  // Beside "Surname", "Name" is the other half, unless it holds the surname too.
  const whole = names.find((column) => !isPart(column)) ?? names[0];
  const isHalf = parts.some(({ cells }) => cells.some((cell, row) => !whole.cells[row].includes(cell)));
  return isHalf ? [whole, ...parts] : [whole];
}

/** "Lee, Ann" arrives as two cells. */
function likelyName(columns: ColumnProfile[]): ColumnProfile[] {
  const isSplit = columns.length === 2 && columns[0].values.every((value) => !value.includes(' '));
  return columns.slice(0, isSplit ? 2 : 1);
}
