// A scheduled season that is small enough to check on paper, for tests that need no search.
import { join } from 'node:path';
import { SeasonFile } from '../app/store/season-file.ts';
import { smallSeason } from '../core/season/small-season.fixture.ts';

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
  const path = join(folder, 'Paper.sittings');
  SeasonFile.create(path, season).close();
  return path;
}
