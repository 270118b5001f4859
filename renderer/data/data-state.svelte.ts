import { groupBy, indexBy } from '../../core/collections.ts';
import { hasArrangements } from '../../core/season/arrangements.ts';
import { byExam } from '../../core/season/by-exam.ts';
import type { Edit } from '../../core/season/edit-schema.ts';
import type { Exam, Period, Room, Season, Student } from '../../core/season/model.ts';
import { rollOf } from '../../core/timetable/roll.ts';
import { examOptions, studentOptions } from '../options.ts';

export type DataTab = 'students' | 'exams' | 'enrolments' | 'rooms' | 'periods' | 'settings';

/** The dialog that is open. Without a row, it adds one. */
export type DataDialog =
  | { form: 'student'; row?: Student }
  | { form: 'exam'; row?: Exam }
  | { form: 'exam details'; rows: readonly Exam[] }
  | { form: 'room'; row?: Room }
  | { form: 'building'; rows: readonly Room[] }
  | { form: 'period'; row?: Period }
  | { form: 'enrol' | 'room list' | 'period pattern' };

export type NamedTable = Extract<Edit, { type: 'remove' }>['table'];

export class DataState {
  tab = $state<DataTab>('students');
  dialog = $state.raw<DataDialog | null>(null);
  /** The student and the exam whose enrolments are shown beside their tables. */
  studentId = $state<string>();
  examCode = $state<string>();
  showsOnlyArrangements = $state(false);

  readonly #season: () => Season;

  constructor(season: () => Season) {
    this.#season = season;
  }

  // A table keeps its identity through edits to the others, so what is built on it here is not rebuilt.
  readonly settings = $derived.by(() => this.#season().settings);
  readonly students = $derived.by(() => this.#season().students);
  readonly exams = $derived.by(() => this.#season().exams);
  readonly enrolments = $derived.by(() => this.#season().enrolments);
  readonly rooms = $derived.by(() => this.#season().rooms);
  readonly periods = $derived.by(() => this.#season().periods);

  readonly studentsById = $derived.by(() => rollOf(this.#season()));
  readonly examsByCode = $derived(indexBy(this.exams, ({ code }) => code));
  readonly enrolmentsByStudent = $derived(groupBy(this.enrolments, ({ student }) => student));
  readonly enrolmentsByExam = $derived(byExam(this.enrolments));
  readonly studentOptions = $derived(studentOptions(this.students));
  readonly examOptions = $derived(examOptions(this.exams));

  readonly student = $derived(
    this.studentId === undefined ? undefined : this.studentsById.get(this.studentId),
  );
  readonly exam = $derived(this.examCode === undefined ? undefined : this.examsByCode.get(this.examCode));

  readonly studentsWithArrangements = $derived(this.students.filter(hasArrangements));
  readonly buildings = $derived(
    [...groupBy(this.rooms, ({ building }) => building).keys()].filter(Boolean).sort(),
  );
  readonly examsWithoutLength = $derived(this.exams.filter(({ minutes }) => minutes === null).length);
}
