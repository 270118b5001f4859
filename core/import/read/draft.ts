// What the sheets have said so far.
import type { ImportedTables } from '../../season/edit-schema.ts';
import type {
  Enrolment,
  Exam,
  Invigilator,
  Period,
  Room,
  Season,
  Student,
  Wish,
} from '../../season/model.ts';
import type { Choices, Notice, Question, StatusCount } from '../plan.ts';
import { statusKey } from '../words/statuses.ts';
import { NameBook, type Entry } from './name-book.ts';
import { OralsDraft } from './orals-draft.ts';

export type StudentDetails = Omit<Student, 'id'>;
export type ExamDetails = Omit<Exam, 'code'>;

/** A column with more different statuses than this holds something else. */
export const MAX_STATUSES = 30;

export class Draft {
  readonly season: Season | null;
  readonly choices: Choices;
  readonly students: NameBook<StudentDetails>;
  readonly exams: NameBook<ExamDetails>;
  readonly rooms: NameBook<Omit<Room, 'name'>>;
  readonly periods: NameBook<Omit<Period, 'name'>>;
  readonly invigilators: NameBook<Omit<Invigilator, 'name'>>;
  readonly examsOf = new Map<Entry<StudentDetails>, Set<Entry<ExamDetails>>>();
  /** The season's students, with those of its exams that a row says they do not sit. */
  readonly #leftOut = new Map<string, Set<string>>();
  /** By what each rule means. */
  readonly rules = new Map<string, ImportedTables['rules'][number]>();
  readonly orals: OralsDraft;
  readonly wishes = new Map<string, Wish>();
  readonly settings: ImportedTables['settings'] = {};
  readonly statuses = new Map<string, StatusCount>();
  readonly questions: Question[] = [];

  constructor(season: Season | null, choices: Choices) {
    this.season = season;
    this.choices = choices;
    this.orals = new OralsDraft(season);
    this.students = new NameBook(season?.students.map(({ id }) => id) ?? [], choices.ignoresZeros);
    this.exams = new NameBook(season?.exams.map(({ code }) => code) ?? []);
    this.rooms = new NameBook(season?.rooms.map(({ name }) => name) ?? []);
    this.periods = new NameBook(season?.periods.map(({ name }) => name) ?? []);
    this.invigilators = new NameBook(season?.invigilators.map(({ name }) => name) ?? []);
  }

  /** False if the student already sat the exam. */
  enrol(student: Entry<StudentDetails>, exam: Entry<ExamDetails>): boolean {
    let exams = this.examsOf.get(student);
    if (!exams) this.examsOf.set(student, (exams = new Set()));
    return exams.size < exams.add(exam).size;
  }

  leaveOut(id: string, code: string): void {
    const [student, exam] = [this.students.find(id), this.exams.find(code)];
    if (student?.inSeason && exam?.inSeason)
      this.#leftOut.set(student.name, (this.#leftOut.get(student.name) ?? new Set<string>()).add(exam.name));
  }

  /** The season's enrolments that one row leaves out, and no other brings back. */
  get withdrawals(): Enrolment[] {
    if (!this.season || this.#leftOut.size === 0) return [];
    return this.season.enrolments.filter(
      ({ student, exam }) =>
        this.#leftOut.get(student)?.has(exam) &&
        !this.examsOf.get(this.students.find(student)!)?.has(this.exams.find(exam)!),
    );
  }

  /** Counts a status or a mark, and asks about it once if neither the person nor `usually` says what it means. */
  includes(
    value: string,
    usually: (value: string) => boolean | undefined,
    place: Omit<Notice, 'message'>,
  ): boolean {
    const key = statusKey(value);
    let status = this.statuses.get(key);
    if (!status) {
      const chosen = Object.entries(this.choices.statuses ?? {}).find(([each]) => each === key)?.[1];
      status = { value, count: 0, included: chosen ?? usually(value) ?? null };
      this.statuses.set(key, status);
      if (status.included === null)
        this.questions.push({
          ...place,
          message: `Does a student marked "${value}" sit the exam?`,
          answers: [
            { label: 'Yes', choices: { statuses: { [key]: true } } },
            { label: 'No', choices: { statuses: { [key]: false } } },
          ],
        });
    }
    status.count++;
    return status.included === true;
  }

  get tables(): ImportedTables {
    const enrolments: ImportedTables['enrolments'] = [];
    for (const [student, exams] of this.examsOf)
      for (const exam of exams) enrolments.push({ student: student.name, exam: exam.name });
    return {
      settings: this.settings,
      students: this.students.mentioned.map(({ name, details }) => ({ id: name, ...details })),
      exams: this.exams.mentioned.map(({ name, details }) => ({ code: name, ...details })),
      enrolments,
      ...(this.choices.withdraws && { withdrawals: this.withdrawals }),
      // Rooms and periods are mentioned only by rows of their own, which give every needed field.
      rooms: this.rooms.mentioned.map(({ name, details }) => ({ name, ...details }) as Room),
      periods: this.periods.mentioned.map(({ name, details }) => ({ name, ...details }) as Period),
      rules: [...this.rules.values()],
      invigilators: this.invigilators.mentioned.map(({ name, details }) => ({ name, ...details })),
      wishes: [...this.wishes.values()],
      ...this.orals.tables,
    };
  }
}
