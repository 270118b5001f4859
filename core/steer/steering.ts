// The logic behind the board: what a move would do, and how to make it.
import { perSeason } from '../timetable/per-season.ts';
import { bookingsOf } from './bookings.ts';
import { hintsFor } from './hints.ts';
import { layoutOf } from './layout.ts';
import { changeForOneAlone, changeForRooms, roomChoicesFor, roomSwapsFor } from './room-changes.ts';
import { suggestionsFor } from './suggestions.ts';
import { changeOf, moved } from './trial.ts';
import type { Steering } from './types.ts';

export const steeringOf = perSeason((season): Steering => {
  const layout = layoutOf(season);
  return {
    prepare(period) {
      for (const paper of layout.papersIn(layout.ground.periodNamed(period).slot)) bookingsOf(layout, paper);
    },
    hintsFor: (exam) => hintsFor(layout, exam, season.placements.find((each) => each.exam === exam)?.period),
    changeFor: (moves) => changeOf({ before: layout, ...moved(layout, moves) }),
    suggestionsFor: (exam, period) => suggestionsFor(layout, { exam, period }),
    roomChoicesFor: (exam) => roomChoicesFor(layout, exam),
    changeForRooms: (exam, rooms) => changeForRooms(layout, exam, rooms),
    changeForOneAlone: (exam, student, room) => changeForOneAlone(layout, exam, student, room),
    roomSwapsFor: (exam, onlyIn) => roomSwapsFor(layout, exam, onlyIn),
  };
});
