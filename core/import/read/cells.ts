// A row's cells by their roles.
import { InputError } from '../../errors.ts';
import { headerOf } from '../guess/header-text.ts';
import { columnsWith, type Layout, type Role, type Side } from '../layout.ts';
import { cellKey, type Row, type Sheet } from '../sheet.ts';
import { parseAlone, parseRestMinutes } from '../values/arrangements.ts';
import { identifierFault } from '../values/identifiers.ts';
import { parseExtraTime, parseMinutes } from '../values/numbers.ts';
import type { ExamDetails, StudentDetails } from './draft.ts';

const MANY_NEEDS = /arrangement|adjustment|accommodation|needs|note|remark|comment/i;
const SURNAME = /last|surname|family|nachname|apellido|cognome|soyad|^nom$/i;
const NONE: readonly number[] = [];

export class Cells {
  readonly header: Row;
  readonly #sheet: Sheet;
  readonly #columns: Map<Role, number[]>;
  /** A surname that comes first is followed by a comma, or it would be taken for a first name. */
  readonly #nameJoint: string;

  constructor(sheet: Sheet, layout: Layout) {
    this.header = headerOf(sheet, layout.headerRow);
    this.#sheet = sheet;
    this.#columns = new Map([...new Set(layout.columns)].map((role) => [role, columnsWith(layout, role)]));
    const names = this.columns('name');
    this.#nameJoint = names.length === 2 && SURNAME.test(this.header[names[0]] ?? '') ? ', ' : ' ';
  }

  columns(role: Role): readonly number[] {
    return this.#columns.get(role) ?? NONE;
  }

  /** Several columns of one role, such as a first name and a surname, are joined. */
  text(row: number, role: Role, joint = ' '): string {
    const cells = this.#sheet.rows[row];
    let text = '';
    for (const column of this.columns(role)) if (cells[column]) text += (text && joint) + cells[column];
    return text;
  }

  /** As `text`, but a real date or time cell comes in a form that no locale can confuse. */
  moment(row: number, role: Role): string {
    const [column] = this.columns(role);
    const moment = column === undefined ? undefined : this.#sheet.moments?.get(cellKey(row, column));
    return moment ?? this.text(row, role);
  }

  /** The ID or code in one column. A suffix belongs to the nearest exam column on its left, or else to the first. */
  name(row: number, column: number, side: Side): string {
    const cells = this.#sheet.rows[row];
    let text = cells[column] ?? '';
    const fault = identifierFault(text);
    if (fault) throw new InputError(fault);
    if (side === 'student') return text;
    const exams = this.columns('exam');
    for (const suffix of this.columns('exam-suffix')) {
      if ((exams.findLast((exam) => exam < suffix) ?? exams[0]) !== column || !cells[suffix]) continue;
      if (text === '')
        throw new InputError(`"${cells[suffix]}" is only the end of an exam code. Fill in its beginning.`);
      text += cells[suffix];
    }
    return text;
  }

  minutes(row: number): number | undefined {
    const minutes = this.text(row, 'minutes');
    if (minutes) return parseMinutes(minutes);
    const hours = this.text(row, 'hours');
    return hours ? parseMinutes(hours, 'hours') : undefined;
  }

  /** The most that any column gives. */
  #extraTime(row: number): number | undefined {
    let most: number | undefined;
    for (const column of this.columns('extra-time')) {
      const [text, heading = ''] = [this.#sheet.rows[row][column], this.header[column]];
      // A column of access arrangements also holds ones that take no time, such as "Scribe".
      if (!text || (MANY_NEEDS.test(heading) && !/\d|time/i.test(text + heading))) continue;
      most = Math.max(most ?? 0, parseExtraTime(text, heading));
    }
    return most;
  }

  studentDetails(row: number): Partial<StudentDetails> {
    const [rest, alone] = [this.text(row, 'rest'), this.text(row, 'alone')];
    return {
      name: this.text(row, 'name', this.#nameJoint) || undefined,
      programme: this.text(row, 'programme') || undefined,
      extraTimePercent: this.#extraTime(row),
      roomKind: this.text(row, 'room-kind') || undefined,
      restMinutes: rest ? parseRestMinutes(rest, this.header[this.columns('rest')[0]] ?? '') : undefined,
      isAlone: alone ? parseAlone(alone) : undefined,
    };
  }

  examDetails(row: number): Partial<ExamDetails> {
    return {
      title: this.text(row, 'title') || undefined,
      minutes: this.minutes(row),
      department: this.text(row, 'department') || undefined,
    };
  }
}
