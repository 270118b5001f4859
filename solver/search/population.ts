// Cools several replicas of the timetable side by side. Now and then the worst give way to copies of the
// best, which is how a second thread, or more time than one cooling can use, pays.
import { marksPassed } from './anneal.ts';
import type { Replica, Report } from './searcher.ts';
import type { Team } from './team.ts';
import { POPULATION } from './tuning.ts';

/** After a stop, the rest of the cooling is hurried through in this many rounds. */
const HURRIED_ROUNDS = 2;
/** Replicas that cannot be made valid by this point of the cooling are given up. */
const DEADLINE = 0.8;
/** In a long search, the best so far is still refreshed every few seconds. */
const MOST_ROUNDS_A_PREVIEW = 20;
/** Only to size the population, for which the order of magnitude is enough. */
const NOMINAL_ITERATIONS_A_SECOND = 1.5e6;

/**
 * Spends the budget up to the share `end` on cooling from the team's best timetable. With `walls`, hard rules are
 * never broken on the way. Without, returns false if breaking them led too far from valid ground.
 */
export async function coolPopulation(team: Team, walls: boolean, end: number): Promise<boolean> {
  const layout = team.best;
  const [begun] = await team.runEach(0, () => ({ type: 'begin', layout, walls }));
  const count = team.size * (walls ? 1 : replicasEach(team, begun.size));
  let population = replicasOf(new Array<Report>(count).fill(begun));

  const previews = Math.max(POPULATION.previews, Math.round(1 / team.round / MOST_ROUNDS_A_PREVIEW));
  const began = Math.min(team.spent(), end - 2 * team.round);
  let isNearValid = walls;
  for (let progress = 0; progress < 1 && team.best.cost > 0;) {
    const hurried = team.isStopped();
    const from = progress;
    const to = hurried ? 1 : Math.min(1, (team.spent() + team.round - began) / (end - began));
    progress = to;
    const advancing = hurried ? population.slice(0, team.size) : population;
    const reports = await team.run(advancing, hurried ? HURRIED_ROUNDS : 1, (replica, budget) => ({
      type: 'anneal',
      replica,
      from,
      to,
      budget,
    }));
    population = replicasOf(reports).sort((a, b) => a.energySum - b.energySum);

    if (marksPassed(previews, from, to) > 0) {
      // Replicas break rules until late, so the best so far comes from repaired copies of the leaders.
      const rounds = to < DEADLINE ? 0.25 : 2;
      const settled = await team.run(population.slice(0, team.size), rounds, (replica, budget) => ({
        type: 'settle',
        replica,
        budget,
      }));
      if (to >= DEADLINE) {
        isNearValid ||= settled.some((report) => report.settled);
        if (!isNearValid) return false;
      }
    }
    if (marksPassed(POPULATION.generations, from, to) > 0) population = nextGeneration(population);
  }
  return true;
}

function replicasEach({ budget }: Team, problemSize: number): number {
  const iterations = 'seconds' in budget ? budget.seconds * NOMINAL_ITERATIONS_A_SECOND : budget.iterations;
  return Math.max(
    1,
    Math.min(
      POPULATION.mostReplicasARunner,
      Math.floor(iterations / (POPULATION.iterationsASize * problemSize)),
    ),
  );
}

function replicasOf(reports: Report[]): Replica[] {
  return reports.flatMap(({ replica }) => replica ?? []);
}

function nextGeneration(bestFirst: Replica[]): Replica[] {
  const culled = Math.min(bestFirst.length >> 1, Math.ceil(bestFirst.length * POPULATION.culled));
  const kept = [...bestFirst.slice(0, bestFirst.length - culled), ...bestFirst.slice(0, culled)];
  return kept.map((replica) => ({ ...replica, energySum: 0 }));
}
