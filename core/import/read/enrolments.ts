// Reads a sheet of enrolments in any layout: each row names students and exams, and they are paired.
import { InputError } from '../../errors.ts';
import { listed } from '../../season/wording.ts';
import { profileColumns, type ColumnProfile } from '../guess/columns.ts';
import { sourceOf, type Side } from '../layout.ts';
import type { Fate } from '../plan.ts';
import { cellKey, columnLetter, fileStem, filledCells, type Row } from '../sheet.ts';
import {
  codesIn,
  isCodeLike,
  isIdentifier,
  shapeOf,
  splitCodeAndTitle,
  splitList,
} from '../values/identifiers.ts';
import { isTicked, statusCounts } from '../words/statuses.ts';
import { Blocks } from './blocks.ts';
import { Cells } from './cells.ts';
import { addDetails } from './details.ts';
import { MAX_STATUSES, type Draft } from './draft.ts';
import { frameReader } from './frame.ts';
import { keptApart, namedBy, type Named } from './heading-rows.ts';
import { DUPLICATE, skipped, USED, type Ledger } from './ledger.ts';

type Found = Named & { column: number };
type Pair = Record<Side, Named>;

const SIDES = ['student', 'exam'] as const;
const otherSide = (side: Side): Side => (side === 'student' ? 'exam' : 'student');

export function readEnrolments(ledger: Ledger, draft: Draft): void {
  const reader = new EnrolmentReader(ledger, draft);
  ledger.readRows((row, index) => reader.read(row, index));
}

class EnrolmentReader {
  readonly #ledger: Ledger;
  readonly #draft: Draft;
  readonly #cells: Cells;
  readonly #frame: ReturnType<typeof frameReader>;
  readonly #profiles: ColumnProfile[];
  /** The side that is not in the cells, if any. */
  readonly #outside: Side | undefined;
  readonly #blocks: Blocks | undefined;
  readonly #columnNames: Named[];
  readonly #cellNames: Map<string, Named>;
  #group: Found[] = [];

  constructor(ledger: Ledger, draft: Draft) {
    const { sheet, layout } = ledger;
    this.#ledger = ledger;
    this.#draft = draft;
    this.#cells = new Cells(sheet, layout);
    this.#frame = frameReader(ledger);
    this.#profiles = profileColumns(sheet, layout.headerRow, layout.columns.length);
    this.#outside = SIDES.find((side) => sourceOf(layout, side) !== 'cells');
    this.#columnNames = keptApart(this.#cells.header, namedBy);
    const [students, exams] = SIDES.map((side) =>
      this.#cells.columns(side).flatMap((column) => this.#profiles[column].values),
    );
    const names = [...students.map(splitCodeAndTitle), ...keptApart(exams, splitCodeAndTitle)];
    this.#cellNames = new Map([...students, ...exams].map((text, at) => [text, names[at]]));
    const terms = this.#profiles.find(
      ({ heading, values, index }) =>
        heading === 'term' && values.length > 1 && layout.columns[index] !== 'status',
    );
    if (terms)
      ledger.warn(
        'terms',
        `All of ${listed(terms.values)} in "${terms.header}" are read. To choose among them, make that column a status.`,
      );
    if (this.#outside && sourceOf(layout, this.#outside) === 'heading-rows') {
      const [members] = this.#cells.columns(otherSide(this.#outside));
      this.#blocks = new Blocks(sheet, this.#outside, layout.headingRow ?? 0, this.#profiles[members]);
    }
  }

  read(row: Row, index: number): Fate {
    const { layout } = this.#ledger;
    if (index !== layout.headerRow && this.#blocks?.startsAt(row, index))
      return { kind: 'used', reason: 'heading' };
    if (this.#blocks?.isPartOfHeading(row)) return skipped('title');
    const framing = this.#frame(row, index);
    if (framing) return framing;
    const found = { student: this.#namesIn(index, 'student'), exam: this.#namesIn(index, 'exam') };
    const pairs = this.#outside
      ? this.#pairsWithOutside(found, this.#outside, index)
      : this.#pairsInRow(found, index);
    if (!Array.isArray(pairs)) return pairs;
    if (this.#draft.statuses.size > MAX_STATUSES)
      throw new InputError('There are too many different statuses or marks. Check the roles of the columns.');
    const place = { sheet: this.#ledger.sheet.label, row: index };
    const leftOut = this.#cells
      .columns('status')
      .filter((column) => row[column] && !this.#draft.includes(row[column], statusCounts, place));
    if (leftOut.length > 0) return skipped(`status "${row[leftOut[0]]}"`);
    if (this.#cells.columns('withdrawn').some((column) => isTicked(row[column] ?? '') !== false))
      return skipped('withdrawn');
    return this.#enrol(pairs, index);
  }

  #namesIn(row: number, side: Side): Found[] {
    const { sheet, layout } = this.#ledger;
    const book = side === 'student' ? this.#draft.students : this.#draft.exams;
    return this.#cells.columns(side).flatMap((column) => {
      const text = this.#cells.name(row, column, side);
      if (/^([-–—]*|n\/a|null)$/i.test(text)) return [];
      if (sheet.moments?.has(cellKey(row, column)))
        this.#ledger.warn(
          'date',
          `Excel holds "${text}" as a date. Check that it is still the right ID or code.`,
          row,
        );
      if (book.find(text)) return [{ code: text, title: '', column }];
      const parts = layout.lists && this.#profiles[column].hasLists ? splitList(text) : [text];
      return parts.map((part) => ({ ...(this.#cellNames.get(part) ?? { code: part, title: '' }), column }));
    });
  }

  /** Words or a small count in a column that otherwise holds IDs or codes. */
  #isStray({ code, column }: Found): boolean {
    const profile = this.#profiles[column];
    if (!profile.isIdentifier || this.#draft.students.find(code) || this.#draft.exams.find(code))
      return false;
    if (/^\d{1,3}$/.test(code)) return profile.shortest >= 5;
    return !isIdentifier(code) && /\s|^\P{L}*$|[:：]$/u.test(code);
  }

  #pairsInRow(found: Record<Side, Found[]>, row: number): Pair[] | Fate {
    const all = [...found.student, ...found.exam];
    if (all.every((name) => this.#isStray(name))) return this.#note(row);
    const { fillDown } = this.#ledger.layout;
    if (fillDown && found[fillDown].length === 0) found[fillDown] = this.#group;
    else if (fillDown) {
      this.#group = found[fillDown];
      if (found[otherSide(fillDown)].length === 0) return { kind: 'used', reason: 'starts a group' };
    }
    const missing = SIDES.find((side) => found[side].length === 0);
    if (missing) {
      this.#ledger.warn(
        missing,
        `"${all[0].code}" has no ${missing} beside it, so the row is not read.`,
        row,
      );
      return skipped(`no ${missing}`);
    }
    return found.student.flatMap((student) => found.exam.map((exam) => ({ student, exam })));
  }

  #pairsWithOutside(found: Record<Side, Found[]>, outside: Side, row: number): Pair[] | Fate {
    const candidates = found[otherSide(outside)];
    if (!this.#blocks) for (const candidate of candidates) this.#refuseHeading(candidate, outside);
    const members = candidates.filter((name) => !this.#isStray(name));
    if (members.length === 0) return this.#note(row);
    const stray = candidates.find((name) => !members.includes(name));
    if (stray)
      this.#ledger.warn(
        'stray',
        `"${stray.code}" is not read, because it is unlike the rest of its column.`,
        row,
      );
    const pairs = members.flatMap((member) =>
      this.#outsideNames(member, outside, row).map((name) =>
        outside === 'exam' ? { student: member, exam: name } : { student: name, exam: member },
      ),
    );
    return pairs.length > 0 ? pairs : skipped('nothing ticked');
  }

  /** A code among a list's IDs starts another list, whose rows must not join this one. */
  #refuseHeading({ code, column }: Found, outside: Side): void {
    const { isCodeLike: holdsCodes, isIdentifier: holdsIds, shape } = this.#profiles[column];
    if (outside !== 'exam' || !holdsIds || holdsCodes || shapeOf(code) === shape) return;
    if (codesIn(code).some((each) => /^\p{L}{2}/u.test(each) && isCodeLike(each)))
      throw new InputError(
        `"${code}" looks like an exam in a list of students. If it starts a new list, take the exams from heading rows.`,
      );
  }

  #outsideNames(member: Found, side: Side, row: number): Named[] {
    const { sheet, layout } = this.#ledger;
    if (this.#blocks) return [this.#blocks.take()];
    const source = sourceOf(layout, side);
    if (source === 'sheet-name' && sheet.name) return [namedBy(sheet.name)];
    if (source !== 'column-headings') return [{ code: namedBy(fileStem(sheet)).code, title: '' }];
    const ticks = this.#cells.columns('tick');
    const isOn = (mark = ''): boolean =>
      isTicked(mark) ?? this.#draft.includes(mark, statusCounts, { sheet: sheet.label, row });
    const columns =
      ticks.length > 0 ? ticks.filter((column) => isOn(sheet.rows[row][column])) : [member.column];
    return columns.map((column) => {
      // A heading may be merged over a list's own columns, such as a number, an ID and a name.
      const isOwn = (at: number): boolean =>
        at === column || (ticks.length === 0 && layout.columns[at] === 'ignore');
      let at = column;
      while (!this.#cells.header[at] && isOwn(at - 1)) at--;
      const name = this.#columnNames.at(at);
      if (!name?.code)
        throw new InputError(`Column ${columnLetter(column)} has no heading to name its ${side}.`);
      return name;
    });
  }

  #note(row: number): Fate {
    const text = filledCells(this.#ledger.sheet.rows[row]).join(' ').slice(0, 80);
    this.#blocks?.interrupt();
    this.#ledger.warn('note', `"${text}" names no enrolment, so the row is not read.`, row);
    return skipped('not an enrolment');
  }

  #enrol(pairs: Pair[], row: number): Fate {
    const draft = this.#draft;
    // A row's details describe its student, or its exam, only when it has just one.
    const isOnly = (side: Side): boolean => pairs.every((pair) => pair[side] === pairs[0][side]);
    const studentDetails = isOnly('student') ? this.#cells.studentDetails(row) : {};
    const examDetails = isOnly('exam') ? this.#cells.examDetails(row) : {};
    let isNew = false;
    for (const pair of pairs) {
      const [student, exam] = [
        draft.students.mention(pair.student.code),
        draft.exams.mention(pair.exam.code),
      ];
      addDetails(
        student,
        { ...studentDetails, name: studentDetails.name ?? (pair.student.title || undefined) },
        this.#ledger,
        row,
      );
      addDetails(
        exam,
        { ...examDetails, title: examDetails.title ?? (pair.exam.title || undefined) },
        this.#ledger,
        row,
      );
      if (draft.enrol(student, exam)) isNew = true;
    }
    return isNew ? USED : DUPLICATE;
  }
}
