// Reads the spreadsheets named on the command line, by the same path as the import screen.
import { readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { InputError } from '../../core/errors.ts';
import { describeAccount, describeNotice } from '../../core/import/describe.ts';
import { checkSize } from '../../core/import/files/limits.ts';
import { readFiles } from '../../core/import/files/read-files.ts';
import { planImport } from '../../core/import/plan-import.ts';
import { isReady, type ImportPlan } from '../../core/import/plan.ts';
import type { SourceFile } from '../../core/import/sheet.ts';
import type { ImportedTables } from '../../core/season/edit-schema.ts';
import type { Season } from '../../core/season/model.ts';
import { readFailure } from '../files/read-failure.ts';
import { choicesFrom, optionsFor, type ImportOptions } from './import-options.ts';

export interface Inputs {
  tables: ImportedTables;
  /** The account of rows and the warnings, as lines for standard error. */
  account: string;
}

/** `season` is the one that the files add to, whose exams, rooms and periods they may name. */
export function readInputs(
  paths: readonly string[],
  options: ImportOptions,
  season: Season | null = null,
): Inputs {
  const files = readFiles(paths.map(loadFile), options.encoding);
  if (files.errors.length > 0) throw new InputError(files.errors.map(describeNotice).join('\n'));
  const plan = planImport(files, season, choicesFrom(options, files.sheets));
  if (!isReady(plan)) throw new InputError(describeObstacles(plan));
  return { tables: plan.tables, account: describeAccount(plan, optionsFor) };
}

function loadFile(path: string): SourceFile {
  try {
    checkSize(statSync(path).size);
    return { name: basename(path), bytes: readFileSync(path) };
  } catch (error) {
    throw readFailure(path, error);
  }
}

function describeObstacles({ errors, questions }: ImportPlan): string {
  const asked = questions.flatMap((question) => [
    describeNotice(question),
    ...question.answers.map(({ label, choices }) => `  ${label}: ${optionsFor(choices)}`),
  ]);
  const concernsLayout =
    questions.some(({ answers }) => answers[0].choices.layouts) ||
    errors.some(({ row }) => row === undefined);
  const hint =
    'To read a sheet another way, use --columns (such as "SHEET=student,-,exam"), --header-row or --exam-from; see --help.';
  return [...asked, ...errors.map(describeNotice), ...(concernsLayout ? [hint] : [])].join('\n');
}
