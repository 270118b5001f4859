// The tables of scored timetables.
import { counted } from '../core/season/wording.ts';
import { geometricMean, mean, medianOf, RUN_COLUMNS, runCells, shown, type Table } from './figures.ts';
import { ITC_2007, NOTTINGHAM, TORONTO } from './references.ts';
import type { Source } from './suites.ts';

export function nottingham(source: Source): Table {
  const seconds = source.budget(60);
  const rows = source.chosen({ nottingham: NOTTINGHAM }).map(([instance, { muller }]) => {
    const results = source.results({ instance, seconds, threads: 2 });
    const strain = medianOf(results, 'score');
    return [
      instance,
      shown(strain),
      shown(strain / muller, 3),
      shown(medianOf(results, 'splitExams')),
      ...runCells(results),
    ];
  });
  return {
    title: `Nottingham, ${seconds} s, 2 threads`,
    columns: ['Season', 'Strain', '÷ Müller', 'Split exams', ...RUN_COLUMNS],
    rows,
  };
}

export function toronto(source: Source): Table {
  const seconds = source.budget(60);
  const gaps: number[] = [];
  const rows = source.chosen(TORONTO).map(([instance, { best }]) => {
    const results = source.results({ instance, seconds, threads: 2 });
    const score = medianOf(results, 'score');
    const gap = 100 * (score / best - 1);
    gaps.push(gap);
    return [instance, shown(score, 3), shown(best, 3), shown(gap, 2, '%'), ...runCells(results)];
  });
  return {
    title: `Toronto, ${seconds} s, 2 threads`,
    columns: ['Instance', 'Cost', 'Best known', 'Gap', ...RUN_COLUMNS],
    rows,
    note: `Mean gap: ${shown(mean(gaps), 2, '%')}.`,
  };
}

export function itc2007(source: Source): Table {
  const seconds = source.budget(60);
  const ratios: number[][] = [];
  const rows = source.chosen(ITC_2007).map(([instance, { best, muller, vanBulck }]) => {
    const results = source.results({ instance, seconds, threads: 1 });
    const score = medianOf(results, 'score');
    const own = [score / muller, score / vanBulck];
    ratios.push(own);
    const gap = shown(100 * (score / best - 1), 1, '%');
    return [
      instance,
      shown(score),
      shown(best),
      gap,
      ...own.map((ratio) => shown(ratio, 3)),
      ...runCells(results),
    ];
  });
  const [muller, vanBulck] = [0, 1].map((peer) => shown(geometricMean(ratios.map((own) => own[peer])), 3));
  return {
    title: `ITC 2007, ${seconds} s, 1 thread`,
    columns: ['Instance', 'Cost', 'Best known', 'Gap', '÷ Müller', '÷ Van Bulck', ...RUN_COLUMNS],
    rows,
    note: `Geometric means: ${muller} of Müller, ${vanBulck} of Van Bulck.`,
  };
}

export function scaling(source: Source): Table {
  const settings = [
    { seconds: source.budget(60), threads: 1 },
    ...[10, 60, 300].map((seconds) => ({ seconds: source.budget(seconds), threads: 2 })),
  ];
  const decimalsOf = { nottingham: 0, car91: 3, set1: 0 };
  return {
    title: 'A second thread, and a longer run',
    columns: [
      'Instance',
      ...settings.map(({ seconds, threads }) => `${seconds} s, ${counted(threads, 'thread')}`),
    ],
    rows: source
      .chosen(decimalsOf)
      .map(([instance, decimals]) => [
        instance,
        ...settings.map((setting) =>
          shown(medianOf(source.results({ instance, ...setting }), 'score'), decimals),
        ),
      ]),
  };
}
