// The state of one import, from the dropped files to the edit that commits them.
import type { ChangeList, Changes } from '../../core/import/changes.ts';
import {
  mergeChoices,
  type Choices,
  type ImportPlan,
  type Notice,
  type SheetAccount,
} from '../../core/import/plan.ts';
import type { Recalled } from '../../core/import/remember-recall.ts';
import type { Mapping } from '../../core/import/remember-schema.ts';
import type { ImportEdit } from '../../core/season/edit-schema.ts';
import { encodeForWork } from '../../core/season/encoded.ts';
import type { ImportMode } from '../../core/season/import-tables.ts';
import { ROW_TABLES, type RowTable, type Season } from '../../core/season/model.ts';
import { messageOf } from '../bridge.ts';
import { sheetTableOf, shortLabels, summaryOf } from './labels.ts';
import type { MappingStore } from './mapping-store.ts';
import { PASTED } from './pasted.ts';
import type { Reader } from './reader-messages.ts';
import { ShownSheet } from './shown-sheet.svelte.ts';

export interface Commit {
  edit: ImportEdit;
  /** For the season, if the import starts one. */
  title: string;
  mappings: Mapping[];
  /** What it changes, in a line. */
  summary: string;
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

  /** For a season that the import starts. Undefined until the person types one. */
  #title = $state<string>();

  /** The remembered choices that may not fit these files. */
  readonly doubts = $derived(this.recalled.filter(({ doubt }) => doubt));
  /** What must be answered or corrected, in the order in which it is listed. */
  readonly obstacles: Pick<Notice, 'sheet' | 'row'>[] = $derived([
    ...this.doubts.map(({ sheets }) => ({ sheet: sheets[0] })),
    ...(this.plan?.questions ?? []),
    ...(this.plan?.errors ?? []),
  ]);
  /** What the screen calls each sheet, by its label. */
  readonly sheetNames = $derived(shortLabels(this.plan?.account ?? []));
  readonly isSettled = $derived(this.plan !== null && this.obstacles.length === 0);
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

  readonly shown: ShownSheet;

  readonly #reader: Reader;
  readonly #store: MappingStore;
  readonly #files: File[];
  readonly #season: Season | null;
  #lastRequest = 0;

  constructor(reader: Reader, store: MappingStore, files: File[], season: Season | null) {
    this.shown = new ShownSheet(this, reader);
    this.#reader = reader;
    this.#store = store;
    this.#files = files;
    this.#season = season;
  }

  get hasSeason(): boolean {
    return this.#season !== null;
  }

  get title(): string {
    return this.#title ?? this.#titleFromFiles;
  }

  set title(title: string) {
    this.#title = title;
  }

  get #titleFromFiles(): string {
    const sheets = this.plan?.account ?? [];
    const file = (sheets.find(({ layout }) => layout.table === 'enrolments') ?? sheets.at(0))?.file ?? PASTED;
    return (
      this.plan?.tables.settings.title ??
      (file.startsWith(PASTED) ? 'New season' : file.replace(/\.\w+$/, ''))
    );
  }

  get #way(): Omit<ImportEdit, 'tables'> {
    return { type: 'import', mode: this.mode, keep: this.keptTables };
  }

  open(): Promise<void> {
    return this.#update(async () => {
      const mappings = await this.#store.list();
      const season = this.#season && encodeForWork(this.#season);
      this.recalled = await this.#reader.open({ files: this.#files, season, mappings });
      this.choices = this.recalled.reduce((all, { choices }) => mergeChoices(all, choices), {});
      await this.#plan();
      await this.#showNext();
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
      this.failure = messageOf(error);
    }
    if (request !== this.#lastRequest) return;
    this.changes = changes;
    this.activity = null;
  }

  async #plan(): Promise<void> {
    const { plan, assumedEncoding } = await this.#reader.plan(this.choices);
    this.plan = plan;
    this.assumedEncoding = assumedEncoding;
  }

  /** Goes to the first obstacle, or else away from a sheet that is not read. */
  #showNext(): Promise<void> {
    const obstacle = this.obstacles.find((notice) => this.canShow(notice));
    if (obstacle) return this.shown.showNotice(obstacle);
    const isRead = ({ layout }: SheetAccount): boolean => layout.table !== 'none';
    const { account, index } = this.shown;
    return this.shown.show(
      account && isRead(account) ? index : Math.max(0, this.plan!.account.findIndex(isRead)),
    );
  }

  /** Plans with these choices in place of the earlier ones. */
  #read(choices: Choices, show = () => this.shown.show(this.shown.index)): Promise<void> {
    return this.#update(async () => {
      this.choices = choices;
      this.shown.repeatable = null;
      await this.#plan();
      await show();
    });
  }

  choose(choices: Choices): Promise<void> {
    return this.#read(mergeChoices(this.choices, choices));
  }

  /** Chooses, and moves on to what comes next. */
  answer(choices: Choices): Promise<void> {
    return this.#read(mergeChoices(this.choices, choices), () => this.#showNext());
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
      return this.#showNext();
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

  async guessAgain(label: string): Promise<void> {
    const recalled = this.recalled.find(({ sheets }) => sheets.includes(label));
    if (recalled) await this.setAside(recalled);
    else await this.#read({ ...this.choices, layouts: without(this.choices.layouts, [label]) });
  }

  canShow({ sheet }: Pick<Notice, 'sheet'>): boolean {
    return sheet !== undefined && this.sheetNames.has(sheet);
  }

  async commit(save: (commit: Commit) => Promise<void>): Promise<void> {
    if (!this.plan || !this.canCommit) return;
    const title = this.title.trim() || this.#titleFromFiles;
    const { settings } = this.plan.tables;
    // A title in the files gives way to one that was typed here.
    const tables = { ...this.plan.tables, settings: settings.title ? { ...settings, title } : settings };
    this.activity = 'committing';
    this.failure = null;
    try {
      await save({
        edit: { ...this.#way, tables },
        title,
        summary: summaryOf(this.changes!),
        mappings: this.remembers && this.hasChoices ? await this.#reader.mappings(this.choices) : [],
      });
    } catch (error) {
      this.failure = messageOf(error);
    }
    this.activity = null;
  }
}

function without<Value>(record: Record<string, Value> | undefined, keys: string[]): Record<string, Value> {
  return Object.fromEntries(Object.entries(record ?? {}).filter(([key]) => !keys.includes(key)));
}
