// `npm run bench:wishes -- FOLDER`: "wishes first" on generated seasons, and on Nottingham with generated wishes.
import { Command, Option } from 'commander';
import { clock } from '../app/search/clock.ts';
import { unplacedExams } from '../core/check/check-timetable.ts';
import { spreadFigures } from '../core/check/spread.ts';
import type { WishBound } from '../core/schedule/search-types.ts';
import type { Season } from '../core/season/model.ts';
import { smallSeason } from '../core/season/small-season.fixture.ts';
import { totalOf, wishedExams } from '../core/wishes/shares.ts';
import { Random } from '../solver/random.ts';
import { randomWishes, type WishSizes } from '../solver/wishes/wishes.fixture.ts';
import { markdown, shown } from './figures.ts';
import { loadSeason, scheduled } from './seasons.ts';

const SIZES: WishSizes = {
  courses: 22,
  groups: 40,
  periods: 70,
  papers: [2, 6],
  coursesAGroup: [3, 5],
  papersAPeriod: 3,
};
const SEEDS = [1, 2, 3, 4, 5];
const SECONDS = { generated: 8, nottingham: 55 };

/** A course is a department, and one student stands for each group and for each course. */
function generatedSeason(seed: number): Season {
  const { courses, groups, worths } = randomWishes(seed, SIZES);
  const takers = [...courses.map((_, course) => [course]), ...groups];
  const codesOf = (course: number): string[] => courses[course].map((exam) => `E${exam}`);
  return smallSeason({
    sits: Object.fromEntries(takers.map((own, at) => [`s${at}`, own.flatMap(codesOf).join(' ')])),
    exams: Object.fromEntries(
      courses.flatMap((_, course) => codesOf(course).map((code) => [code, { department: `C${course}` }])),
    ),
    periods: worths[0].map((_, period) => ({
      name: `P${period}`,
      date: new Date(Date.UTC(2027, 4, 1 + Math.floor(period / 2))).toISOString().slice(0, 10),
      start: period % 2 ? '14:00' : '09:00',
      minutes: 120,
    })),
    rules: [{ kind: 'exams per period', count: SIZES.papersAPeriod }],
    wishes: courses.flatMap(([exam], course) =>
      worths[exam].map((rating, period) => ({ department: `C${course}`, period: `P${period}`, rating })),
    ),
  });
}

/** Rated as in `randomWishes`: half by how much everybody likes the period, and half by the department's taste. */
function withSeededWishes(season: Season): Season {
  const random = new Random(1);
  const popularity = season.periods.map(() => random.below(5));
  const departments = [...new Set(season.exams.map(({ department }) => department))].filter(Boolean).sort();
  const wishes = departments.flatMap((department) =>
    season.periods.map(({ name }, at) => ({
      department,
      exam: '',
      period: name,
      rating: popularity[at] + random.below(6),
    })),
  );
  return { ...season, wishes };
}

async function row(name: string, season: Season, seconds: number): Promise<string[]> {
  let bound: WishBound | undefined;
  let proved = Infinity;
  const began = clock();
  const result = await scheduled(
    season,
    { seconds, wishesFirst: true },
    {
      onProgress: (progress) => {
        bound = progress.bound;
        if (bound && progress.worth === bound.most) proved = Math.min(proved, clock() - began);
      },
    },
  );
  const total = clock() - began;
  return [
    name,
    shown(result.placements.length),
    shown(unplacedExams(result).length),
    shown(totalOf(wishedExams(result)).worth),
    bound ? shown(bound.most) : 'none',
    proved < Infinity ? shown(proved, 1, ' s') : 'not proved',
    shown(spreadFigures(result).strain),
    shown(total, 1, ' s'),
  ];
}

await new Command('npm run bench:wishes --')
  .argument('<folder>', 'holds seasons/')
  .addOption(new Option('--only <part>', 'run one part').choices(Object.keys(SECONDS)))
  .action(async (folder: string, { only }: { only?: string }) => {
    const rows: string[][] = [];
    if (only !== 'nottingham') {
      for (const seed of SEEDS)
        rows.push(await row(`Seed ${seed}`, generatedSeason(seed), SECONDS.generated));
    }
    if (only !== 'generated')
      rows.push(
        await row('Nottingham', withSeededWishes(loadSeason(folder, 'nottingham')), SECONDS.nottingham),
      );
    const columns = ['Season', 'Placed', 'Left out', 'Worth', 'Bound', 'Proved at', 'Strain', 'Total'];
    console.log(markdown({ title: 'Wishes first, 2 threads', columns, rows }));
  })
  .parseAsync();
