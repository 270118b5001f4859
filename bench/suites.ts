// Each suite is one table. It asks for the results that it shows, and that asking is also the list of runs.
import { fewestOf, methods } from './colouring-tables.ts';
import type { Table } from './figures.ts';
import { DIMACS, TORONTO } from './references.ts';
import { nameOf, type Result, type Results, type Run } from './results.ts';
import { itc2007, nottingham, scaling, toronto } from './score-tables.ts';

export interface Source {
  /** Those of the instances that were chosen, each with its references. */
  chosen<Facts>(instances: Record<string, Facts>): [string, Facts][];
  /** The seconds that are really given where a suite wants these. */
  budget(seconds: number): number;
  /** What there is so far, one for each seed. */
  results(run: Omit<Run, 'seed'>, options?: { oneSeed: boolean }): Result[];
}

export const SUITES = {
  nottingham,
  toronto,
  itc2007,
  fewest: fewestOf('Toronto', TORONTO, 10),
  dimacs: fewestOf('DIMACS', DIMACS, 30),
  scaling,
  methods,
};

export interface Choice {
  suites: (keyof typeof SUITES)[];
  instances?: string[];
  seeds: number[];
  /** The most that any run is given. */
  seconds?: number;
}

/** The tables as they stand, and the runs that they lack: seed by seed, so that a first seed fills them all. */
export function survey(choice: Choice, results: Results): { tables: Table[]; missing: Run[] } {
  const missing = new Map<string, Run>();
  const source: Source = {
    chosen: (instances) =>
      Object.entries(instances).filter(([name]) => choice.instances?.includes(name) ?? true),
    budget: (seconds) => Math.min(seconds, choice.seconds ?? Infinity),
    results: (setting, options) =>
      choice.seeds.slice(0, options?.oneSeed ? 1 : undefined).flatMap((seed) => {
        const run = { ...setting, seed };
        const result = results.get(run);
        if (!result) missing.set(nameOf(run), run);
        return result ?? [];
      }),
  };
  const tables = choice.suites.map((suite) => SUITES[suite](source)).filter(({ rows }) => rows.length > 0);
  return { tables, missing: [...missing.values()].sort((a, b) => a.seed - b.seed) };
}
