import { ORAL_TIMES } from '../../core/orals/model.ts';
import type { Season } from '../../core/season/model.ts';

const INPUTS = [
  'students',
  'exams',
  'enrolments',
  'rooms',
  'periods',
  'rules',
  'wishes',
  ...ORAL_TIMES,
] as const;

/** Whether nothing that scheduling depends on has been edited. A table keeps its identity until it is. */
export function hasSameInputs(a: Season, b: Season): boolean {
  return (
    a.settings.defaultMinutes === b.settings.defaultMinutes && INPUTS.every((table) => a[table] === b[table])
  );
}
