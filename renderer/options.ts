// The season's rows as pickers offer them.
import type { Exam, Period, Room, Student } from '../core/season/model.ts';
import { inTimeOrder } from '../core/season/time.ts';
import { lengthInWords } from '../core/season/wording.ts';
import { sortRows } from './components/table-rows.ts';
import { counted, formatPeriod } from './format.ts';

export interface Option {
  value: string;
  hint: string;
}

const byValue = (options: Option[]): Option[] => sortRows(options, { text: ({ value }) => value });

export function studentOptions(students: readonly Student[]): Option[] {
  return byValue(students.map(({ id, name }) => ({ value: id, hint: name })));
}

export function examOptions(exams: readonly Exam[]): Option[] {
  return byValue(exams.map(({ code, title }) => ({ value: code, hint: title })));
}

export function roomOptions(rooms: readonly Room[]): Option[] {
  return byValue(rooms.map(({ name, seats }) => ({ value: name, hint: counted(seats, 'seat') })));
}

export function periodOptions(periods: readonly Period[]): Option[] {
  return inTimeOrder(periods).map((period) => ({
    value: period.name,
    hint: `${formatPeriod(period)} · ${lengthInWords(period.minutes)}`,
  }));
}
