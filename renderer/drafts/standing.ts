import { FIGURES } from '../../core/review/figures.ts';
import type { Season } from '../../core/season/model.ts';
import { listed } from '../../core/season/wording.ts';
import { counted } from '../format.ts';

/** Such as "2 problems and 1 exam not placed". Empty for a sound timetable. */
export function shortcomings(season: Season): string {
  const [faults, unplaced] = [FIGURES.faults(season), FIGURES.unplaced(season)];
  return listed([
    ...(faults > 0 ? [counted(faults, 'problem')] : []),
    ...(unplaced > 0 ? [`${counted(unplaced, 'exam')} not placed`] : []),
  ]);
}
