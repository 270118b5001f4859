// `npm run bench -- FOLDER`: makes the runs that are missing, then prints the tables as Markdown.
import { Command, InvalidArgumentError } from 'commander';
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { EXIT_STATUS } from '../app/cli/exit-status.ts';
import { numberFrom, wholeNumberFrom } from '../app/cli/search-options.ts';
import { InputError } from '../core/errors.ts';
import { counted } from '../core/season/wording.ts';
import { markdown } from './figures.ts';
import { measure } from './measure.ts';
import { DIMACS, ITC_2007, TORONTO } from './references.ts';
import { nameOf, Results } from './results.ts';
import { type Choice, SUITES, survey } from './suites.ts';

const RUNS_ARE_LEFT = 3;
const SUITE_NAMES = Object.keys(SUITES);
const INSTANCE_NAMES = ['nottingham', ...Object.keys({ ...TORONTO, ...ITC_2007, ...DIMACS })];

function bench(given: string, options: Choice & { results?: string; mostRuns?: number }): void {
  const folder = [resolve(given), dirname(resolve(given))].find((path) =>
    existsSync(join(path, 'judge/judge.mjs')),
  );
  if (!folder) throw new InputError(`There is no judge/judge.mjs in ${given} or beside it.`);
  if (options.results && !existsSync(dirname(options.results)))
    throw new InputError(`${options.results} could not be written: its folder does not exist.`);
  const results = new Results(options.results);
  for (const run of survey(options, results).missing.slice(0, options.mostRuns)) {
    const result = measure(run, folder);
    results.add(result);
    console.error(`${nameOf(run)}: ${result.score ?? 'invalid'}`);
  }

  const { tables, missing } = survey(options, results);
  if (tables.length === 0) throw new InputError('None of those instances is in those suites.');
  console.log(`Medians over seeds ${options.seeds.join(', ')}. Memory is the highest of any run.\n`);
  console.log(tables.map(markdown).join('\n\n'));
  const minutes = Math.ceil(missing.reduce((sum, { seconds }) => sum + seconds, 0) / 60);
  console.error(`${counted(missing.length, 'run')} left, with ${minutes} min of budget.`);
  if (missing.length > 0) process.exitCode = RUNS_ARE_LEFT;
}

function namesFrom(names: string[]): (text: string) => string[] {
  return (text) => {
    const chosen = text.split(',');
    if (chosen.every((name) => names.includes(name))) return chosen;
    throw new InvalidArgumentError(`Choose from ${names.join(',')}.`);
  };
}

try {
  new Command('npm run bench --')
    .argument('<folder>', 'holds benchmarks/, seasons/ and judge/; or its benchmarks folder')
    .option('--suites <a,b>', 'which tables to make', namesFrom(SUITE_NAMES), SUITE_NAMES)
    .option('--instances <a,b>', 'only these, such as nottingham,car91,set1', namesFrom(INSTANCE_NAMES))
    .option(
      '--seeds <a,b>',
      'the seeds of each row',
      (text) => text.split(',').map(wholeNumberFrom(0, 2 ** 32 - 1)),
      [1, 2, 3],
    )
    .option('--seconds <n>', 'give no run longer than this', numberFrom(0.1, 86_400))
    .option('--results <file>', 'add each result to this file, and repeat no run that it holds')
    .option(
      '--most-runs <n>',
      `stop after this many, with status ${RUNS_ARE_LEFT} if any is left; 0 only prints`,
      wholeNumberFrom(0, 1e6),
    )
    .action(bench)
    .parse();
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  process.exitCode = EXIT_STATUS.badInput;
}
