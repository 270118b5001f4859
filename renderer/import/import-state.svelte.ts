// The state of one import, from the dropped files to the edit that commits them.
import type { Layout, Role } from '../../core/import/layout.ts';
import {
  isReady,
  mergeChoices,
  type Choices,
  type Fate,
  type ImportPlan,
  type Notice,
} from '../../core/import/plan.ts';
import type { Row } from '../../core/import/sheet.ts';
import type { Edit } from '../../core/season/edit-schema.ts';
import type { ImportMode } from '../../core/season/import-tables.ts';
import type { Season } from '../../core/season/model.ts';
import type { Reader } from './reader-messages.ts';

export const PAGE_ROWS = 100;

export interface ShownRow {
  index: number;
  cells: Row;
  fate: Fate;
}

export class ImportState {
  plan = $state.raw<ImportPlan | null>(null);
  choices = $state.raw<Choices>({});
  offersEncoding = $state(false);
  activity = $state<'reading' | 'committing' | null>('reading');
  failure = $state<string | null>(null);
  mode = $state<ImportMode>('add');

  sheetIndex = $state(0);
  /** Only the rows that met this fate are shown; all of them when null. */
  fateIndex = $state<number | null>(null);
  page = $state.raw({ rows: [] as ShownRow[], start: 0, total: 0 });

  readonly sheet = $derived(this.plan?.account.at(this.sheetIndex));
  readonly canCommit = $derived(this.plan !== null && isReady(this.plan) && this.activity === null);

  readonly #reader: Reader;
  readonly #files: File[];
  readonly #season: Season | null;
  #lastPlanRequest = 0;

  constructor(reader: Reader, files: File[], season: Season | null) {
    this.#reader = reader;
    this.#files = files;
    this.#season = season;
  }

  /** Plans with these choices in place of the earlier ones. */
  async read(choices: Choices = {}): Promise<void> {
    const request = ++this.#lastPlanRequest;
    const isFirst = this.plan === null;
    this.choices = choices;
    this.activity = 'reading';
    this.failure = null;
    try {
      const { plan, offersEncoding } = await this.#reader.plan({
        files: this.#files,
        season: this.#season,
        choices,
      });
      if (request !== this.#lastPlanRequest) return;
      this.plan = plan;
      this.offersEncoding = offersEncoding;
      const obstacle = isFirst ? [...plan.questions, ...plan.errors].at(0) : undefined;
      await (obstacle && this.canShow(obstacle)
        ? this.showNotice(obstacle)
        : this.showSheet(this.sheetIndex));
    } catch (error) {
      this.plan = null;
      this.failure = (error as Error).message;
    }
    if (request === this.#lastPlanRequest) this.activity = null;
  }

  choose(choices: Choices): Promise<void> {
    return this.read(mergeChoices(this.choices, choices));
  }

  async changeLayout(parts: Partial<Layout>): Promise<void> {
    if (!this.sheet) return;
    const { label } = this.sheet;
    const earlier = this.choices.layouts?.[label];
    // Roles chosen for one kind of table mean nothing in another.
    const kept = parts.table ? { headerRow: earlier?.headerRow } : earlier;
    const given = Object.entries({ ...kept, ...parts }).filter(([, value]) => value !== undefined);
    await this.choose({ layouts: { [label]: Object.fromEntries(given) } });
  }

  async changeRole(column: number, role: Role): Promise<void> {
    if (!this.sheet) return;
    const { columns } = this.sheet.layout;
    const length = Math.max(columns.length, column + 1);
    await this.changeLayout({
      columns: Array.from({ length }, (_, at) => (at === column ? role : (columns[at] ?? 'ignore'))),
    });
  }

  async guessAgain(): Promise<void> {
    const others = Object.entries(this.choices.layouts ?? {}).filter(
      ([label]) => label !== this.sheet?.label,
    );
    await this.read({ ...this.choices, layouts: Object.fromEntries(others) });
  }

  async showSheet(sheetIndex: number, fateIndex: number | null = null, start = 0): Promise<void> {
    const sheet = this.plan?.account.at(sheetIndex);
    if (!sheet) return;
    const matching = [...sheet.rowFates.keys()].filter(
      (row) => fateIndex === null || sheet.rowFates[row] === fateIndex,
    );
    const indexes = matching.slice(start, start + PAGE_ROWS);
    const cells = await this.#reader.rows({ sheet: sheetIndex, indexes });
    const rows = indexes.map((index, at) => ({
      index,
      cells: cells[at],
      fate: sheet.fates[sheet.rowFates[index]],
    }));
    this.sheetIndex = sheetIndex;
    this.fateIndex = fateIndex;
    this.page = { rows, start, total: matching.length };
  }

  turnPage(step: 1 | -1): Promise<void> {
    return this.showSheet(this.sheetIndex, this.fateIndex, Math.max(0, this.page.start + step * PAGE_ROWS));
  }

  canShow({ sheet }: Notice): boolean {
    return this.plan?.account.some(({ label }) => label === sheet) ?? false;
  }

  /** Shows the row that a notice is about, below a few that lead up to it. */
  showNotice({ sheet, row = 0 }: Notice): Promise<void> {
    const index = this.plan?.account.findIndex(({ label }) => label === sheet) ?? -1;
    return this.showSheet(Math.max(0, index), null, Math.max(0, row - 2));
  }

  needsAttention(label: string): boolean {
    return [...(this.plan?.questions ?? []), ...(this.plan?.errors ?? [])].some(
      ({ sheet }) => sheet === label,
    );
  }

  async commit(save: (edit: Edit, suggestedTitle: string) => Promise<void>): Promise<void> {
    if (!this.plan || !this.canCommit) return;
    const { tables, account } = this.plan;
    const file = account.find(({ layout }) => layout.table === 'enrolments')?.file ?? account[0].file;
    this.activity = 'committing';
    this.failure = null;
    try {
      await save(
        { type: 'import', mode: this.mode, tables },
        tables.settings.title ?? file.replace(/\.\w+$/, ''),
      );
    } catch (error) {
      this.failure = (error as Error).message;
    }
    this.activity = null;
  }
}
