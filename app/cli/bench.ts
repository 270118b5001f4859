import { type Command, Option } from 'commander';
import { METHODS } from '../../solver/colouring/methods.ts';
import { requireWritable, writeWhole } from '../files/write-whole.ts';
import { clock } from '../search/clock.ts';
import { colourInstance } from './bench-fewest.ts';
import { type BenchOptions, loadInstance } from './bench-input.ts';
import { type BenchSearch, scheduleInstance } from './bench-score.ts';
import { EXIT_STATUS } from './exit-status.ts';
import { addSearchOptions, wholeNumberFrom } from './search-options.ts';
import { showLine } from './show-line.ts';

export function addBenchCommand(program: Command): void {
  const command = program
    .command('bench')
    .description('solve a public benchmark instance')
    .argument('<file>', 'Toronto (.stu), ITC 2007 (.exam) or DIMACS (.col)')
    .requiredOption('--out <file>', 'where to write the solution');
  addSearchOptions(command)
    .addOption(
      new Option(
        '--iterations <n>',
        'a budget for each thread in place of --seconds, which gives the same result every time',
      )
        .argParser(wholeNumberFrom(1, 1e15))
        .conflicts('seconds'),
    )
    .option('--periods <n>', 'how many periods a .stu or .col instance may use', wholeNumberFrom(1, 1000))
    .addOption(
      new Option('--fewest', 'use as few periods as possible (the default for .col)').conflicts('periods'),
    )
    .addOption(new Option('--method <name>', 'with --fewest, one colouring method alone').choices(METHODS))
    .action(bench);
}

async function bench(path: string, options: BenchOptions): Promise<void> {
  const began = clock();
  const elapsed = (): number => clock() - began;
  const { instance, isColouring } = loadInstance(path, options);
  await requireWritable(options.out);

  // Ctrl+C stops the search and keeps the best; a second one quits.
  const interruption = new AbortController();
  process.once('SIGINT', () => interruption.abort());
  const { iterations, seconds, threads, seed } = options;
  const search: BenchSearch = {
    budget: iterations ? { iterations } : { seconds: Math.max(0.1, seconds - elapsed()) },
    threads,
    seed,
    signal: interruption.signal,
    elapsed,
    show: (text) => showLine(`${Math.floor(elapsed())} s: ${text}`),
  };
  const outcome = await (isColouring
    ? colourInstance(instance, search, options)
    : scheduleInstance(instance, search));
  showLine('');

  await writeWhole(options.out, outcome.solution);
  for (const figure of outcome.figures) console.log(figure);
  console.log(`Peak memory: ${Math.ceil(process.resourceUsage().maxRSS / 1024)} MB`);
  if (!outcome.failure) return;
  console.error(`${outcome.failure} The partial result is in ${options.out}.`);
  process.exitCode = EXIT_STATUS.incomplete;
}
