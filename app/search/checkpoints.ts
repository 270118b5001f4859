// Now and then a search hands over its best timetable, so that a crash does not lose all that it has found.
import type { Timetable } from '../../core/season/model.ts';
import { clock } from './clock.ts';

const FEWEST_SECONDS_BETWEEN = 3;
/** Seating and checking a large season is slow, and may take only this share of the search's time. */
const MOST_SHARE = 0.01;

/** The result is called with a way to work out the best timetable, and uses it when a checkpoint is due. */
export function checkpoints(keep: (timetable: Timetable) => void): (best: () => Timetable) => void {
  const began = clock();
  let due: number | undefined;
  return (best) => {
    const now = clock();
    // How long the first timetable took is the only measure yet of the season's size.
    due ??= now + FEWEST_SECONDS_BETWEEN * Math.max(1, now - began);
    if (now < due) return;
    try {
      keep(best());
    } catch {
      // One that fails its check is passed over. The search's last timetable is checked in its own right.
    }
    due = clock() + Math.max(FEWEST_SECONDS_BETWEEN, (clock() - now) / MOST_SHARE);
  };
}
