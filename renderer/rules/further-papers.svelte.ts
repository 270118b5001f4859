import { nameKey } from '../../core/import/values/identifiers.ts';
import type { SingleEdit } from '../../core/season/edit-schema.ts';
import type { Exam, Season } from '../../core/season/model.ts';

export type PaperRow = Pick<Exam, 'code' | 'title' | 'minutes'>;

/** A course and its further papers. A code that the season has stands for that exam; any other makes a new one. */
export class FurtherPapers {
  course = $state.raw<Exam>();
  rows = $state<PaperRow[]>([]);

  readonly #season: () => Season;

  constructor(season: () => Season, codes: readonly string[]) {
    this.#season = season;
    const [course, ...papers] = codes.flatMap((code) => this.examCoded(code) ?? []);
    this.course = course;
    this.rows = papers.map(({ code, title, minutes }) => ({ code, title, minutes }));
  }

  examCoded(text: string): Exam | undefined {
    const { exams } = this.#season();
    return (
      exams.find(({ code }) => code === text) ?? exams.find(({ code }) => nameKey(code) === nameKey(text))
    );
  }

  chooseCourse(code: string): void {
    this.course = this.examCoded(code);
    this.rows = [];
    this.add();
  }

  add(): void {
    if (!this.course) return;
    const { code, title, minutes } = this.course;
    let number = this.rows.length + 2;
    while (this.codes.includes(`${code}-${number}`)) number++;
    this.rows.push({
      code: `${code}-${number}`,
      title: title ? `${title}, Paper ${number}` : `Paper ${number}`,
      minutes,
    });
  }

  get codes(): string[] {
    const papers = this.rows.map(({ code }) => this.examCoded(code)?.code ?? code.trim());
    return this.course ? [this.course.code, ...papers.filter(Boolean)] : [];
  }

  get edits(): SingleEdit[] {
    const department = this.course?.department ?? '';
    return this.rows
      .filter(({ code }) => !this.examCoded(code))
      .map(({ code, title, minutes }) => ({
        type: 'exam',
        row: { code: code.trim(), title: title.trim(), minutes, department },
      }));
  }
}
