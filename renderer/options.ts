// The season's rows as pickers offer them.
import type { Exam, Period, Room, Student } from '../core/season/model.ts';
import { inTimeOrder } from '../core/season/time.ts';
import { lengthInWords } from '../core/season/wording.ts';
import { naturalOrder } from './components/table-rows.ts';
import { counted, formatPeriod } from './format.ts';

export interface Option {
  value: string;
  hint: string;
}

const byValue = (a: Option, b: Option): number => naturalOrder(a.value, b.value);

export function studentOptions(students: readonly Student[]): Option[] {
  return students.map(({ id, name }) => ({ value: id, hint: name })).sort(byValue);
}

export function examOptions(exams: readonly Exam[]): Option[] {
  return exams.map(({ code, title }) => ({ value: code, hint: title })).sort(byValue);
}

export function roomOptions(rooms: readonly Room[]): Option[] {
  return rooms.map(({ name, seats }) => ({ value: name, hint: counted(seats, 'seat') })).sort(byValue);
}

export function periodOptions(periods: readonly Period[]): Option[] {
  return inTimeOrder(periods).map((period) => ({
    value: period.name,
    hint: `${formatPeriod(period)} · ${lengthInWords(period.minutes)}`,
  }));
}
