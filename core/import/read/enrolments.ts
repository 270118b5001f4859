// Reads a sheet of enrolments in any layout: each row names students and exams, and they are paired.
import { InputError } from '../../errors.ts';
import { profileColumns, type ColumnProfile } from '../guess/columns.ts';
import { headerOf } from '../guess/header-text.ts';
import { otherSide, SIDES, sourceOf, type Layout, type Side } from '../layout.ts';
import { panelsOf } from '../panels.ts';
import type { Fate } from '../plan.ts';
import { cellKey, columnLetter, fileStem, filledCells, type Row } from '../sheet.ts';
import {
  codesIn,
  isCodeLike,
  isFiller,
  isIdentifier,
  shapeOf,
  splitCodeAndTitle,
  splitList,
} from '../values/identifiers.ts';
import { Blocks } from './blocks.ts';
import { Cells } from './cells.ts';
import { addDetails } from './details.ts';
import type { Draft, ExamDetails, StudentDetails } from './draft.ts';
import { frameReader } from './frame.ts';
import { keptApart, namedBy, type Named } from './heading-rows.ts';
import { DUPLICATE, skipped, USED, type Ledger } from './ledger.ts';
import { Standing } from './standing.ts';

type Found = Named & { column: number };
type Pair = Record<Side, Named>;

export function readEnrolments(ledger: Ledger, draft: Draft): void {
  const { sheet, layout } = ledger;
  const panels = panelsOf(layout, headerOf(sheet, layout.headerRow));
  const readers = panels.map((panel) => new EnrolmentReader(ledger, draft, panel));
  if (readers.length === 1) return ledger.readRows((row, index) => readers[0].read(row, index));
  const isOwn = (panel: Layout, column: number): boolean =>
    SIDES.some(
      (side) => panel.columns[column] === side && panels.some((other) => other.columns[column] !== side),
    );
  ledger.readRows((row, index) => {
    const inUse = readers.filter((_, at) => row.some((cell, column) => cell && isOwn(panels[at], column)));
    const fates = (inUse.length > 0 ? inUse : [readers[0]]).map((reader) => reader.read(row, index));
    return (
      fates.find(({ kind }) => kind === 'used') ?? fates.find(({ kind }) => kind === 'duplicate') ?? fates[0]
    );
  });
}

class EnrolmentReader {
  readonly #ledger: Ledger;
  readonly #draft: Draft;
  readonly #layout: Layout;
  readonly #cells: Cells;
  readonly #frame: ReturnType<typeof frameReader>;
  readonly #profiles: ColumnProfile[];
  /** The side that is not in the cells, if any. */
  readonly #outside: Side | undefined;
  readonly #blocks: Blocks | undefined;
  /** Whether a side's names are IDs or codes of three characters or more. */
  readonly #holdsCodes: Record<Side, boolean>;
  readonly #columnNames: Named[];
  readonly #cellNames: Map<string, Named>;
  readonly #standing: Standing;
  #group: Found[] = [];

  constructor(ledger: Ledger, draft: Draft, layout: Layout) {
    const { sheet } = ledger;
    this.#layout = layout;
    this.#ledger = ledger;
    this.#draft = draft;
    this.#cells = new Cells(sheet, layout);
    this.#frame = frameReader(ledger);
    this.#profiles = profileColumns(sheet, layout.headerRow, layout.columns.length);
    this.#outside = SIDES.find((side) => sourceOf(layout, side) !== 'cells');
    const holdsCodes = (side: Side): boolean =>
      this.#cells
        .columns(side)
        .some((column) => this.#profiles[column].isIdentifier && this.#profiles[column].shortest >= 3);
    this.#holdsCodes = { student: holdsCodes('student'), exam: holdsCodes('exam') };
    this.#columnNames = keptApart(this.#cells.header, namedBy);
    const [students, exams] = SIDES.map((side) =>
      this.#cells.columns(side).flatMap((column) => this.#profiles[column].values),
    );
    const titled = students.filter((text) => text.includes(' '));
    const names = [...titled.map(splitCodeAndTitle), ...keptApart(exams, splitCodeAndTitle)];
    this.#cellNames = new Map([...titled, ...exams].map((text, at) => [text, names[at]]));
    this.#standing = new Standing(ledger, draft, this.#cells, this.#profiles);
    if (this.#outside && sourceOf(layout, this.#outside) === 'heading-rows') {
      const [members] = this.#cells.columns(otherSide(this.#outside));
      this.#blocks = new Blocks(sheet, this.#outside, layout.headingRow ?? 0, this.#profiles[members]);
    }
  }

  read(row: Row, index: number): Fate {
    if (index !== this.#layout.headerRow && this.#blocks?.startsAt(row, index)) {
      this.#standing.endSection();
      return { kind: 'used', reason: 'heading' };
    }
    if (this.#blocks?.isPartOfHeading(row)) return skipped('title');
    const framing = this.#frame(row, index);
    if (framing) return framing;
    const found = { student: this.#namesIn(index, 'student'), exam: this.#namesIn(index, 'exam') };
    const pairs = this.#outside
      ? this.#pairsWithOutside(found, this.#outside, index)
      : this.#pairsInRow(found, index);
    if (!Array.isArray(pairs)) return pairs;
    const reason = this.#standing.reasonNotSat(row, index);
    if (reason) {
      for (const { student, exam } of pairs) this.#draft.leaveOut(student.code, exam.code);
      return skipped(reason);
    }
    return this.#enrol(pairs, index);
  }

  #namesIn(row: number, side: Side): Found[] {
    const { moments } = this.#ledger.sheet;
    const book = side === 'student' ? this.#draft.students : this.#draft.exams;
    const found: Found[] = [];
    for (const column of this.#cells.columns(side)) {
      const text = this.#cells.name(row, column, side);
      if (isFiller(text, this.#holdsCodes[side]) && !book.find(text)?.listed) continue;
      if (moments?.has(cellKey(row, column)))
        this.#ledger.warn(
          'date',
          `Excel holds "${text}" as a date. Check that it is still the right ID or code.`,
          row,
        );
      const mayBeList = this.#layout.lists && this.#profiles[column].hasLists;
      if ((mayBeList || this.#cellNames.get(text)?.title) && book.find(text))
        found.push({ code: text, title: '', column });
      else
        for (const part of mayBeList ? splitList(text) : [text]) {
          const named = this.#cellNames.get(part);
          found.push({ code: named?.code ?? part, title: named?.title ?? '', column });
        }
    }
    return found;
  }

  /** Words or a small count in a column that otherwise holds IDs or codes. */
  #isStray({ code, column }: Found): boolean {
    const profile = this.#profiles[column];
    if (!profile.isIdentifier || /^\w{3,}\d$/.test(code)) return false;
    if (this.#draft.students.find(code) || this.#draft.exams.find(code)) return false;
    if (/^\d{1,3}$/.test(code)) return profile.shortest >= 5;
    if (isIdentifier(code)) return false;
    // One word may be an exam, or a user name among others that have digits. Among numbers it is neither.
    const isWordAmongIds =
      this.#layout.columns[column] === 'student' && /^\D+$/.test(code) && !profile.shape.includes('A');
    return isWordAmongIds || /\s|^\P{L}*$|[:：]$/u.test(code);
  }

  #pairsInRow(found: Record<Side, Found[]>, row: number): Pair[] | Fate {
    const all = [...found.student, ...found.exam];
    if (all.every((name) => this.#isStray(name))) return this.#note(row);
    const odd = found.student.find((name) => this.#isStray(name));
    if (odd)
      this.#ledger.warn(
        'odd',
        `"${odd.code}" is read as a student, although it is unlike the other IDs.`,
        row,
      );
    const { fillDown } = this.#layout;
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
    const pairs: Pair[] = [];
    for (const student of found.student) for (const exam of found.exam) pairs.push({ student, exam });
    return pairs;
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
    const [{ sheet }, layout] = [this.#ledger, this.#layout];
    if (this.#blocks) return [this.#blocks.take()];
    const source = sourceOf(layout, side);
    if (source === 'sheet-name' && sheet.name) return [namedBy(sheet.name)];
    if (source !== 'column-headings') return [{ code: namedBy(fileStem(sheet)).code, title: '' }];
    const ticks = this.#cells.columns('tick');
    const columns =
      ticks.length > 0 ? ticks.filter((column) => this.#standing.isMarked(row, column)) : [member.column];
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
    if (this.#standing.startsSection(text)) return skipped('title');
    this.#blocks?.interrupt();
    this.#ledger.warn('note', `"${text}" names no enrolment, so the row is not read.`, row);
    return skipped('not an enrolment');
  }

  #enrol(pairs: Pair[], row: number): Fate {
    const draft = this.#draft;
    // A row's details describe its student, or its exam, only when it has just one.
    const isOnly = (side: Side): boolean => pairs.every((pair) => pair[side] === pairs[0][side]);
    const studentDetails: Partial<StudentDetails> = isOnly('student') ? this.#cells.studentDetails(row) : {};
    const examDetails: Partial<ExamDetails> = isOnly('exam') ? this.#cells.examDetails(row) : {};
    let isNew = false;
    for (const pair of pairs) {
      const student = draft.students.mention(pair.student.code);
      const exam = draft.exams.mention(pair.exam.code);
      addDetails(student, studentDetails, this.#ledger, row);
      addDetails(exam, examDetails, this.#ledger, row);
      if (pair.student.title && !studentDetails.name)
        addDetails(student, { name: pair.student.title }, this.#ledger, row);
      if (pair.exam.title && !examDetails.title)
        addDetails(exam, { title: pair.exam.title }, this.#ledger, row);
      if (draft.enrol(student, exam)) isNew = true;
    }
    return isNew ? USED : DUPLICATE;
  }
}
