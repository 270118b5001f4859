import type { Command } from 'commander';
import { compareText } from '../../core/collections.ts';
import { csvText } from '../../core/export/csv.ts';
import { column } from '../../core/export/table.ts';
import { addImportOptions, type ImportOptions } from './import-options.ts';
import { readInputs } from './inputs.ts';

export function addReadCommand(program: Command): void {
  const command = program
    .command('read')
    .description('print the enrolments found in spreadsheets as CSV, and an account of every row')
    .argument('<files...>', 'workbooks or text files');
  addImportOptions(command).action((paths: string[], options: ImportOptions) => {
    const { tables, account } = readInputs(paths, options);
    const rows = tables.enrolments
      .toSorted((a, b) => compareText(a.student, b.student) || compareText(a.exam, b.exam))
      .map(({ student, exam }) => [student, exam]);
    process.stdout.write(csvText({ columns: [column('Student ID'), column('Exam code')], rows }));
    process.stderr.write(`${account}\n`);
  });
}
