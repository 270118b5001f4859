import type { Enrolment } from '../../core/season/model.ts';
import type { AppState } from '../app-state.svelte.ts';
import { counted } from '../format.ts';
import type { NamedTable } from './data-state.svelte.ts';

const NOUNS = { students: 'student', exams: 'exam', rooms: 'room', periods: 'period' };

export function removeNamed(app: AppState, table: NamedTable, names: string[]): Promise<void> {
  const what = names.length === 1 ? `${NOUNS[table]} ${names[0]}` : counted(names.length, NOUNS[table]);
  const also = table === 'students' || table === 'exams' ? ', with any enrolments' : '';
  return app.change({ type: 'remove', table, names }, `Removed ${what}${also}.`);
}

export function withdraw(app: AppState, rows: readonly Enrolment[]): Promise<void> {
  const text =
    rows.length === 1
      ? `Withdrew ${rows[0].student} from ${rows[0].exam}.`
      : `Removed ${counted(rows.length, 'enrolment')}.`;
  return app.change({ type: 'withdraw', rows: [...rows] }, text);
}
