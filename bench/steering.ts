// `npm run bench:steering -- FOLDER`: times the board's hints and suggestions on Nottingham, and prints Markdown.
import { Command } from 'commander';
import { numberFrom, wholeNumberFrom } from '../app/cli/search-options.ts';
import { requireValid } from '../app/search/require-valid.ts';
import { applyEdit } from '../core/season/edits.ts';
import type { Season } from '../core/season/model.ts';
import { withChange } from '../core/season/timetable-edits.ts';
import { steeringOf } from '../core/steer/steering.ts';
import type { Move } from '../core/steer/types.ts';
import { Random } from '../solver/random.ts';
import { markdown, median, shown } from './figures.ts';
import { loadSeason, scheduled } from './seasons.ts';

const EDITS = 20;

interface Options {
  seconds: number;
  seed: number;
  moves: number;
}

function timed<Result>(times: number[], work: () => Result): Result {
  const start = performance.now();
  const result = work();
  times.push(performance.now() - start);
  return result;
}

function measure(season: Season, options: Options): string {
  const random = new Random(options.seed);
  const one = <Item>(items: readonly Item[]): Item => items[random.below(items.length)];
  const exams = season.placements.map(({ exam }) => exam).sort();
  const [first, warm, detailed, afterMove, afterData, suggesting]: number[][] = [[], [], [], [], [], []];

  timed(first, () => steeringOf(season).hintsFor(one(exams)));
  const [blocked, open]: Move[][] = [[], []];
  for (const exam of exams) {
    for (const { period, isCurrent, tone } of timed(warm, () => steeringOf(season).hintsFor(exam)).hints)
      if (!isCurrent) (tone === 'blocked' ? blocked : open).push({ exam, period });
  }
  // The lists behind a blocked period are worked out only when they are read, as "Why here?" does.
  for (const exam of exams)
    timed(detailed, () =>
      steeringOf(season)
        .hintsFor(exam)
        .hints.map(({ blocks }) => blocks),
    );
  for (let edit = 0; edit < EDITS; edit++) {
    const moved = withChange(season, steeringOf(season).changeFor([one(open)]));
    timed(afterMove, () => steeringOf(moved).hintsFor(one(exams)));
  }
  for (let edit = 0; edit < EDITS; edit++) {
    const withdrawn = applyEdit(season, { type: 'withdraw', rows: [one(season.enrolments)] });
    timed(afterData, () => steeringOf(withdrawn).hintsFor(one(exams)));
  }

  const reasons = Array.from({ length: options.moves }, () => one(blocked)).map(({ exam, period }) => {
    const { chains, reason } = timed(suggesting, () => steeringOf(season).suggestionsFor(exam, period));
    if (chains.length > 0) requireValid(withChange(season, chains[0].change));
    return reason;
  });
  const solved = reasons.filter((reason) => reason === null).length;
  const starting = (words: string): number => reasons.filter((reason) => reason?.startsWith(words)).length;
  const row = (name: string, times: number[], target = 50): string[] => [
    name,
    String(times.length),
    shown(median(times), 1, ' ms'),
    shown(Math.max(...times), 1, ' ms'),
    String(times.filter((time) => time > target).length),
  ];
  return markdown({
    title: `Steering Nottingham: ${exams.length} exams, ${season.periods.length} periods`,
    columns: ['Task', 'Runs', 'Median', 'Worst', 'Over target'],
    rows: [
      row('Hints on picking up an exam', warm),
      row('Hints with every list behind them', detailed),
      row('First hints after a move', afterMove),
      row('First hints after a change of data', afterData),
      row('First hints after starting', first),
      row('Suggestions for a blocked move', suggesting, 1000),
    ],
    note:
      'The targets are 50 ms for hints and 1 s for suggestions. ' +
      `${solved} of ${reasons.length} blocked moves got a suggestion, and the best of each passed the checker. ` +
      `Of the rest, ${starting('Moving other')} were blocked by the exam's own length or rules, ` +
      `${starting('It clashes')} clashed with more exams than a suggestion moves, ` +
      `and for ${starting('No way')} no chain was found.`,
  });
}

await new Command('npm run bench:steering --')
  .argument('<folder>', 'holds seasons/; or its benchmarks folder')
  .option('--seconds <n>', 'how long to search for the timetable', numberFrom(0.1, 86_400), 5)
  .option('--seed <n>', 'of the search and of the samples', wholeNumberFrom(0, 2 ** 32 - 1), 1)
  .option('--moves <n>', 'how many blocked moves to sample', wholeNumberFrom(1, 100_000), 100)
  .action(async (folder: string, options: Options) => {
    const { seconds, seed } = options;
    console.log(measure(await scheduled(loadSeason(folder, 'nottingham'), { seconds, seed }), options));
  })
  .parseAsync();
