// What an import would do, as plain data: the window shows it, and the command line prints it.
import type { ImportedTables } from '../season/edit-schema.ts';
import type { Layout } from './layout.ts';

export type DateOrder = 'day-first' | 'month-first';

/** The person's decisions, which overrule every guess. */
export interface Choices {
  /** By sheet label. What is left out is guessed; any entry, even an empty one, confirms the guess. */
  layouts?: Record<string, Partial<Layout>>;
  /** Whether a status or a mark counts as an enrolment, by its lower-case text. */
  statuses?: Record<string, boolean>;
  dateOrder?: DateOrder;
  /** For text files that neither declare an encoding nor are UTF-8. */
  encoding?: string;
  /** Whether the counts of a pair that is listed again are added up, or the pair counts once. */
  repeats?: 'add' | 'once';
  /** Student IDs that differ only in leading zeros are one student's. */
  ignoresZeros?: boolean;
  /** An enrolment that the season has is removed where the files say that it is not sat. */
  withdraws?: boolean;
  /** Takes what could be meetings for meetings, and periods for theirs. */
  expects?: 'meetings';
}

export function mergeChoices(earlier: Choices, later: Choices): Choices {
  return {
    ...earlier,
    ...later,
    layouts: { ...earlier.layouts, ...later.layouts },
    statuses: { ...earlier.statuses, ...later.statuses },
  };
}

export interface Notice {
  /** A sheet's label or a file's name; absent when it concerns the import as a whole. */
  sheet?: string;
  row?: number;
  message: string;
}

export interface Answer {
  label: string;
  choices: Choices;
}

export interface Question extends Notice {
  answers: Answer[];
}

export interface Warning extends Notice {
  /** The other way to read the files, which is offered beside it. */
  remedy?: Answer;
}

export interface Fate {
  kind: 'used' | 'duplicate' | 'skipped';
  reason: string;
}

export interface SheetAccount {
  label: string;
  file: string;
  name: string;
  layout: Layout;
  /** Each fate that befell a row, with how many met it and the first few of them. */
  fates: (Fate & { count: number; firstRows: number[] })[];
  /** For every row of the sheet, its place in `fates`. */
  rowFates: Uint16Array;
}

export interface StatusCount {
  value: string;
  count: number;
  /** Null until the person says. */
  included: boolean | null;
}

export interface ImportPlan {
  tables: ImportedTables;
  account: SheetAccount[];
  statuses: StatusCount[];
  questions: Question[];
  errors: Notice[];
  warnings: Warning[];
}

export function isReady(plan: Pick<ImportPlan, 'questions' | 'errors'>): boolean {
  return plan.questions.length === 0 && plan.errors.length === 0;
}
