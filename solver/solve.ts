// The solver's one entry point: it leads any number of searchers through a search, in short rounds.
import { isBetter, type Problem, type Solution } from './problem.ts';
import { type Budget, type Clock, shareOf } from './search/effort.ts';
import { type Job, type Report, Searcher } from './search/searcher.ts';
import { TUNING } from './search/tuning.ts';

/** A searcher, here or on another thread. */
export type Runner = (job: Job) => Promise<Report>;

export interface SolveOptions {
  /** For each runner. */
  budget: Budget;
  clock: Clock;
  shouldStop?: () => boolean;
  /** Called after every round. */
  onProgress?: (best: Solution) => void;
}

const ROUND_SECONDS = 0.2;
const FEWEST_ROUNDS = 60;
/** If some exams cannot be placed, the rest of the budget still goes to spreading the others. */
const CONSTRUCTION_SHARE = 0.4;
/** After a stop, the rest of the cooling is hurried through in this many rounds' time. */
const HURRIED_ROUNDS = 2;

export function localRunner(problem: Problem, seed: number, clock: Clock): Runner {
  const searcher = new Searcher(problem, seed, clock);
  return (job) => Promise.resolve(searcher.run(job));
}

export async function solve(runners: Runner[], options: SolveOptions): Promise<Solution> {
  const { budget, clock, shouldStop = () => false, onProgress } = options;
  const began = clock();
  const round =
    'seconds' in budget ? Math.min(1 / FEWEST_ROUNDS, ROUND_SECONDS / budget.seconds) : 1 / FEWEST_ROUNDS;
  let rounds = 0;
  const spent = (): number => ('seconds' in budget ? (clock() - began) / budget.seconds : rounds * round);

  let best: Solution | undefined;
  const runAll = async (job: Job): Promise<Report[]> => {
    const reports = await Promise.all(runners.map((run) => run(job)));
    for (const report of reports)
      if (report.best && (!best || isBetter(report.best, best))) best = report.best;
    if (best) onProgress?.(best);
    return reports;
  };

  for (
    let complete = false;
    !best || !(complete || shouldStop() || spent() >= CONSTRUCTION_SHARE);
    rounds++
  ) {
    const [{ hopeless }] = await runAll({ type: 'construct', budget: shareOf(budget, round) });
    complete = (best as Solution | undefined)?.unplaced === hopeless;
  }
  await runAll({ type: 'adopt', layout: best });

  const coolingBegan = Math.min(spent(), 1 - 2 * round);
  const energies = runners.map(() => 0);
  let progress = 0;
  while (progress < 1 && best.cost > 0) {
    const from = progress;
    const hurried = shouldStop();
    progress = hurried ? 1 : Math.min(1, (spent() + round - coolingBegan) / (1 - coolingBegan));
    const reports = await runAll({
      type: 'anneal',
      from,
      to: progress,
      budget: shareOf(budget, round * (hurried ? HURRIED_ROUNDS : 1)),
    });
    rounds++;
    reports.forEach(({ meanEnergy = 0 }, runner) => (energies[runner] += meanEnergy));

    const passed = (times: number): boolean => Math.floor(progress * times) > Math.floor(from * times);
    if (passed(TUNING.previews))
      await runAll({ type: 'settle', budget: shareOf(budget, round * (progress < 1 ? 0.25 : 2)) });
    if (runners.length > 1 && passed(TUNING.adoptions)) {
      await adoptLeader(runners, energies.indexOf(Math.min(...energies)));
      energies.fill(0);
    }
  }
  return best;
}

async function adoptLeader(runners: Runner[], leader: number): Promise<void> {
  const { snapshot } = await runners[leader]({ type: 'snapshot' });
  if (snapshot)
    await Promise.all(
      runners.flatMap((run, runner) => (runner === leader ? [] : run({ type: 'adopt', ...snapshot }))),
    );
}
