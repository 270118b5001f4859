// Season files for the app to open, for tests that need neither an import nor a search.
import { join } from 'node:path';
import { writeSeasonFile } from '../app/store/write-season-file.ts';
import type { Season } from '../core/season/model.ts';
import { smallSeason } from '../core/season/small-season.fixture.ts';

/** Gives the path of `NAME.sittings`. */
export function writeSeason(folder: string, name: string, season: Season): string {
  const path = join(folder, `${name}.sittings`);
  writeSeasonFile(path, season);
  return path;
}

/** Ann sits A and B on Monday and C on Tuesday; Bob sits B, C and then D on Thursday; Cy sits only A. */
export function writePaperSeason(folder: string): string {
  const season = smallSeason({
    sits: { ann: 'A B C', bob: 'B C D', cy: 'A' },
    rooms: { Hall: 10, Lab: 5 },
    rules: [{ kind: 'in order', exams: ['A', 'C'] }],
    placed: { A: 'Mon1', B: 'Mon2', C: 'Tue1', D: 'Thu1' },
    seats: [
      'ann A Hall 1',
      'cy A Hall 2',
      'ann B Hall 1',
      'bob B Hall 2',
      'ann C Lab 1',
      'bob C Lab 2',
      'bob D Lab 1',
    ],
  });
  return writeSeason(folder, 'Paper', season);
}
