import type { Table } from '../layout.ts';
import { fileStem, type Sheet } from '../sheet.ts';
import { meaningOf, plain, words } from './plain.ts';

const NAMES: [Table, string[]][] = [
  ['enrolments', words('enrolments, enrollments, registrations')],
  ['students', words('students, candidates, studierende, étudiants, estudiantes, alumnos')],
  ['exams', words('exams, courses, modules, papers, prüfungen, examens')],
  ['rooms', words('rooms, venues, räume, salles, aulas')],
  ['periods', words('periods, slots, sessions')],
  ['rules', words('rules, constraints')],
  ['settings', words('settings')],
  ['none', words('notes, read me, instructions, help, about')],
];

/** The table that a sheet, or a file without sheets, is named after. */
export function tableNamed(sheet: Sheet): Table | undefined {
  return meaningOf(isDefaultName(sheet.name) ? fileStem(sheet) : sheet.name, NAMES);
}

export function isDefaultName(name: string): boolean {
  return /^(sheet|tabelle|feuil|feuille|hoja|foglio|planilha|blad|sayfa|arkusz|лист|table|page|data|export)?\d*$/.test(
    plain(name),
  );
}
