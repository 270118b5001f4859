// `npm run bench:spacing -- FOLDER`: Nottingham with "at most 2 exams in 24 hours" as a must.
import { Command } from 'commander';
import { unplacedExams } from '../core/check/check-timetable.ts';
import { spreadFigures } from '../core/check/spread.ts';
import { makeRule } from '../core/rules/rule.ts';
import { applyEdit } from '../core/season/edits.ts';
import type { Season } from '../core/season/model.ts';
import { markdown, shown } from './figures.ts';
import { loadSeason, scheduled } from './seasons.ts';

const SECONDS = 10;
const SEEDS = [1, 2, 3];

async function row(season: Season, seed: number): Promise<string[]> {
  let firstValid = Infinity;
  const result = await scheduled(
    season,
    { seconds: SECONDS, seed },
    {
      onProgress: ({ unplacedExams, elapsedSeconds }) => {
        if (unplacedExams === 0) firstValid = Math.min(firstValid, elapsedSeconds);
      },
    },
  );
  const { strain, studentsThreeIn24Hours } = spreadFigures(result);
  const counts = [unplacedExams(result).length, studentsThreeIn24Hours.length, strain];
  return [String(seed), shown(firstValid, 2, ' s'), ...counts.map((count) => shown(count))];
}

await new Command('npm run bench:spacing --')
  .argument('<folder>', 'holds seasons/')
  .action(async (folder: string) => {
    const rule = makeRule('exams in hours', { count: 2, hours: 24 });
    const season = applyEdit(loadSeason(folder, 'nottingham'), { type: 'rule', row: rule });
    const rows: string[][] = [];
    for (const seed of SEEDS) rows.push(await row(season, seed));
    const columns = ['Seed', 'First valid', 'Left out', 'Students with three in 24 hours', 'Strain'];
    console.log(markdown({ title: `At most 2 exams in 24 hours, ${SECONDS} s, 2 threads`, columns, rows }));
  })
  .parseAsync();
