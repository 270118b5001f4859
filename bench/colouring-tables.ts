// The tables of fewest periods.
import { LOCAL_SEARCHES, METHODS } from '../solver/colouring/methods.ts';
import { highest, medianOf, RUN_COLUMNS, runCells, shown, type Table } from './figures.ts';
import { DIMACS, TORONTO } from './references.ts';
import type { Source } from './suites.ts';

export function fewestOf(
  name: string,
  instances: Record<string, { fewest: number }>,
  wanted: number,
): (source: Source) => Table {
  return (source) => {
    const seconds = source.budget(wanted);
    const rows = source.chosen(instances).map(([instance, { fewest }]) => {
      const results = source.results({ instance, fewest: true, seconds, threads: 2 });
      return [
        instance,
        shown(medianOf(results, 'score')),
        shown(fewest),
        shown(highest(results, 'lowerBound')),
        shown(medianOf(results, 'reachedSeconds'), 2, ' s'),
        ...runCells(results),
      ];
    });
    return {
      title: `Fewest periods, ${name}, ${seconds} s, 2 threads`,
      columns: ['Instance', 'Periods', 'Reference', 'Proved necessary', 'Reached after', ...RUN_COLUMNS],
      rows,
    };
  };
}

export function methods(source: Source): Table {
  const seconds = source.budget(2);
  const rows = source.chosen({ ...TORONTO, ...DIMACS }).map(([instance]) => [
    instance,
    ...METHODS.map((method) => {
      const run = { instance, fewest: true, method, seconds, threads: 1 };
      // Only the local searches make random choices.
      const results = source.results(run, { oneSeed: !(method in LOCAL_SEARCHES) });
      const periods = medianOf(results, 'score');
      return shown(periods) + (periods === highest(results, 'lowerBound') ? '\\*' : '');
    }),
  ]);
  return {
    title: `Periods used by each colouring method alone, ${seconds} s, 1 thread`,
    columns: ['Instance', ...METHODS],
    rows,
    note: '\\* Proved optimal in that run, by a clique or by the exact search.',
  };
}
