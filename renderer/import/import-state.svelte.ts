// The state of one import, from the dropped files to the edit that commits them.
import type { ChangeList, Changes } from '../../core/import/changes.ts';
import type { Layout, Role, Table } from '../../core/import/layout.ts';
import {
  isReady,
  mergeChoices,
  type Choices,
  type Fate,
  type ImportPlan,
  type Notice,
} from '../../core/import/plan.ts';
import type { Recalled } from '../../core/import/remember-recall.ts';
import type { Mapping } from '../../core/import/remember-schema.ts';
import { widthOf, type Row } from '../../core/import/sheet.ts';
import type { ImportEdit } from '../../core/season/edit-schema.ts';
import type { ImportMode } from '../../core/season/import-tables.ts';
import { ROW_TABLES, type RowTable, type Season } from '../../core/season/model.ts';
import { sheetTableOf } from './labels.ts';
import type { MappingStore } from './mapping-store.ts';
import { PASTED } from './pasted.ts';
import type { Reader } from './reader-messages.ts';

const PAGE_ROWS = 100;
/** A matrix may have thousands of columns, which would take seconds to draw. */
export const PAGE_COLUMNS = 50;
const GRID_TABLES: readonly Table[] = ['enrolments', 'meetings', 'wishes'];
const REPEATABLE_ROLES: readonly Role[] = ['tick', 'counts', 'ratings', 'exam', 'student', 'ignore'];

export interface Commit {
  edit: ImportEdit;
  /** For the season, if the import starts one. */
  title: string;
  mappings: Mapping[];
}

export interface ShownRow {
  index: number;
  cells: Row;
  fate: Fate;
}

export class ImportState {
  plan = $state.raw<ImportPlan | null>(null);
  choices = $state.raw<Choices>({});
  assumedEncoding = $state<string>();
  activity = $state<'reading' | 'committing' | null>('reading');
  failure = $state<string | null>(null);
  recalled = $state.raw<Recalled[]>([]);
  remembers = $state(true);

  mode = $state<ImportMode>('add');
  /** Null until the plan is settled and compared with the season. */
  changes = $state.raw<Changes | null>(null);
  shownList = $state.raw<ChangeList | null>(null);
  #replaced = $state.raw<Partial<Record<RowTable, boolean>>>({});

  sheetIndex = $state(0);
  /** Only the rows that met this fate are shown; all of them when null. */
  fateIndex = $state<number | null>(null);
  page = $state.raw({ rows: [] as ShownRow[], start: 0, total: 0 });
  firstColumn = $state(0);
  /** The role just chosen, while it is on offer for every column to its right. */
  repeatable = $state.raw<{ column: number; role: Role } | null>(null);

  readonly sheet = $derived(this.plan?.account.at(this.sheetIndex));
  readonly width = $derived(
    Math.max(this.sheet?.layout.columns.length ?? 0, widthOf(this.page.rows.map(({ cells }) => cells))),
  );
  readonly isSettled = $derived(
    this.plan !== null && isReady(this.plan) && !this.recalled.some(({ doubt }) => doubt),
  );
  readonly canCommit = $derived(
    this.isSettled && this.activity === null && this.changes !== null && !this.changes.refusal,
  );
  readonly hasChoices = $derived(
    Object.keys({ ...this.choices.layouts, ...this.choices.statuses }).length > 0 || !!this.choices.encoding,
  );

  readonly givenTables = $derived(ROW_TABLES.filter((table) => this.plan?.tables[table].length));
  /**
   * Unless the person says otherwise, Replace spares the rules, which are mostly typed in the app, and
   * the students and exams that only enrolments name, whose details the files could not bring back.
   */
  readonly keptTables = $derived(
    ROW_TABLES.filter((table) => {
      const hasSheet = this.plan?.account.some(({ layout }) => layout.table === sheetTableOf(table));
      return !(this.#replaced[table] ?? (hasSheet && table !== 'rules'));
    }),
  );

  readonly #reader: Reader;
  readonly #store: MappingStore;
  readonly #files: File[];
  readonly #season: Season | null;
  #lastRequest = 0;

  constructor(reader: Reader, store: MappingStore, files: File[], season: Season | null) {
    this.#reader = reader;
    this.#store = store;
    this.#files = files;
    this.#season = season;
  }

  get hasSeason(): boolean {
    return this.#season !== null;
  }

  get #way(): Omit<ImportEdit, 'tables'> {
    return { type: 'import', mode: this.mode, keep: this.keptTables };
  }

  open(): Promise<void> {
    return this.#update(async () => {
      const mappings = await this.#store.list();
      this.recalled = await this.#reader.open({ files: this.#files, season: this.#season, mappings });
      this.choices = this.recalled.reduce((all, { choices }) => mergeChoices(all, choices), {});
      const { questions, errors } = await this.#plan();
      const obstacle = [...questions, ...errors].find((notice) => this.canShow(notice));
      const doubted = this.recalled.find(({ doubt }) => doubt)?.sheets[0];
      await this.showNotice(obstacle ?? { sheet: doubted });
    });
  }

  /** Makes a change and works out its effects. Nothing can be committed until those of the latest are shown. */
  async #update(change: () => unknown): Promise<void> {
    if (this.activity === 'committing') return;
    const request = ++this.#lastRequest;
    this.activity = 'reading';
    this.failure = null;
    let changes: Changes | null = null;
    try {
      await change();
      if (request === this.#lastRequest && this.isSettled) changes = await this.#reader.changes(this.#way);
    } catch (error) {
      this.failure = (error as Error).message;
    }
    if (request !== this.#lastRequest) return;
    this.changes = changes;
    this.activity = null;
  }

  async #plan(): Promise<ImportPlan> {
    const { plan, assumedEncoding } = await this.#reader.plan(this.choices);
    this.plan = plan;
    this.assumedEncoding = assumedEncoding;
    return plan;
  }

  /** Plans with these choices in place of the earlier ones. */
  #read(choices: Choices): Promise<void> {
    return this.#update(async () => {
      this.choices = choices;
      this.repeatable = null;
      await this.#plan();
      await this.showSheet(this.sheetIndex);
    });
  }

  choose(choices: Choices): Promise<void> {
    return this.#read(mergeChoices(this.choices, choices));
  }

  setMode(mode: ImportMode): Promise<void> {
    return this.#update(() => (this.mode = mode));
  }

  setReplaced(table: RowTable, isReplaced: boolean): Promise<void> {
    return this.#update(() => (this.#replaced = { ...this.#replaced, [table]: isReplaced }));
  }

  confirm(recalled: Recalled): Promise<void> {
    return this.#update(() => {
      this.recalled = this.recalled.map((each) => (each === recalled ? { ...each, doubt: undefined } : each));
    });
  }

  /** Reads its sheets as if for the first time, and leaves the mapping for other files. */
  setAside(recalled: Recalled): Promise<void> {
    const { layouts, statuses, encoding } = recalled.choices;
    this.recalled = this.recalled.filter((each) => each !== recalled);
    return this.#read({
      ...this.choices,
      layouts: without(this.choices.layouts, Object.keys(layouts ?? {})),
      statuses: without(this.choices.statuses, Object.keys(statuses ?? {})),
      encoding: encoding ? undefined : this.choices.encoding,
    });
  }

  async forget(recalled: Recalled): Promise<void> {
    await this.setAside(recalled);
    await this.#store.forget(recalled.mapping).catch((error: Error) => (this.failure = error.message));
  }

  /** The other files, if the notice is about one that could not be opened. */
  filesWithout(notice: Notice): File[] | undefined {
    const others = this.#files.filter(({ name }) => name !== notice.sheet);
    const isOneOfSeveral = others.length > 0 && others.length === this.#files.length - 1;
    return isOneOfSeveral && !this.canShow(notice) ? others : undefined;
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
    await this.#setRoles(column, column + 1, role);
    const isWorthOffering =
      GRID_TABLES.includes(this.sheet?.layout.table ?? 'none') && this.width - column > 4;
    if (isWorthOffering && REPEATABLE_ROLES.includes(role)) this.repeatable = { column, role };
  }

  async repeatRole(): Promise<void> {
    if (this.repeatable) await this.#setRoles(this.repeatable.column, this.width, this.repeatable.role);
  }

  #setRoles(from: number, to: number, role: Role): Promise<void> {
    const columns = this.sheet?.layout.columns ?? [];
    return this.changeLayout({
      columns: Array.from({ length: Math.max(columns.length, to) }, (_, at) =>
        at >= from && at < to ? role : (columns[at] ?? 'ignore'),
      ),
    });
  }

  async guessAgain(): Promise<void> {
    if (!this.sheet) return;
    const { label } = this.sheet;
    const recalled = this.recalled.find(({ sheets }) => sheets.includes(label));
    if (recalled) await this.setAside(recalled);
    else await this.#read({ ...this.choices, layouts: without(this.choices.layouts, [label]) });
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
    if (sheetIndex !== this.sheetIndex) {
      this.firstColumn = 0;
      this.repeatable = null;
    }
    this.sheetIndex = sheetIndex;
    this.fateIndex = fateIndex;
    this.page = { rows, start, total: matching.length };
  }

  turnPage(step: 1 | -1): Promise<void> {
    return this.showSheet(this.sheetIndex, this.fateIndex, Math.max(0, this.page.start + step * PAGE_ROWS));
  }

  turnColumns(step: 1 | -1): void {
    this.firstColumn = Math.max(0, this.firstColumn + step * PAGE_COLUMNS);
  }

  canShow({ sheet }: Notice): boolean {
    return this.plan?.account.some(({ label }) => label === sheet) ?? false;
  }

  /** Shows the row that a notice is about, below a few that lead up to it. */
  showNotice({ sheet, row = 0 }: Pick<Notice, 'sheet' | 'row'>): Promise<void> {
    const index = this.plan?.account.findIndex(({ label }) => label === sheet) ?? -1;
    return this.showSheet(Math.max(0, index), null, Math.max(0, row - 2));
  }

  needsAttention(label: string): boolean {
    return [...(this.plan?.questions ?? []), ...(this.plan?.errors ?? [])].some(
      ({ sheet }) => sheet === label,
    );
  }

  async commit(save: (commit: Commit) => Promise<void>): Promise<void> {
    if (!this.plan || !this.canCommit) return;
    const { tables, account } = this.plan;
    const file = account.find(({ layout }) => layout.table === 'enrolments')?.file ?? account[0].file;
    this.activity = 'committing';
    this.failure = null;
    try {
      await save({
        edit: { ...this.#way, tables },
        title: tables.settings.title ?? (file.startsWith(PASTED) ? 'New season' : file.replace(/\.\w+$/, '')),
        mappings: this.remembers && this.hasChoices ? await this.#reader.mappings(this.choices) : [],
      });
    } catch (error) {
      this.failure = (error as Error).message;
    }
    this.activity = null;
  }
}

function without<Value>(record: Record<string, Value> | undefined, keys: string[]): Record<string, Value> {
  return Object.fromEntries(Object.entries(record ?? {}).filter(([key]) => !keys.includes(key)));
}
