// Small files for the importer's tests.
import { strToU8 } from 'fflate';
import * as XLSX from 'xlsx';
import type { Season } from '../season/model.ts';
import { describeNotice } from './describe.ts';
import { readFiles } from './files/read-files.ts';
import { planImport } from './plan-import.ts';
import type { Choices, ImportPlan } from './plan.ts';
import type { SourceFile } from './sheet.ts';

export type TestRows = (string | number | XLSX.CellObject)[][];

export function textFile(text: string, name = 'list.csv'): SourceFile {
  return { name, bytes: strToU8(text) };
}

export function workbookFile(
  sheets: Record<string, TestRows>,
  bookType: XLSX.BookType = 'xlsx',
  adjust?: (workbook: XLSX.WorkBook) => void,
): SourceFile {
  const workbook = XLSX.utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    XLSX.utils.book_append_sheet(workbook, XLSX.utils.aoa_to_sheet(rows), name);
  adjust?.(workbook);
  return {
    name: `book.${bookType}`,
    bytes: new Uint8Array(XLSX.write(workbook, { type: 'array', bookType }) as ArrayBuffer),
  };
}

export function planOf(
  files: SourceFile | SourceFile[],
  choices: Choices = {},
  season: Season | null = null,
): ImportPlan {
  return planImport(readFiles([files].flat(), choices.encoding), season, choices);
}

export function obstaclesOf(plan: ImportPlan): string[] {
  return [...plan.questions, ...plan.errors].map(describeNotice);
}

/** Sorted `student exam` pairs. A plan that asks or fails has none to give. */
export function enrolmentsOf(plan: ImportPlan): string[] {
  const obstacles = obstaclesOf(plan);
  if (obstacles.length > 0) throw new Error(obstacles.join('\n'));
  return plan.tables.enrolments.map(({ student, exam }) => `${student} ${exam}`).sort();
}
