import { join } from 'node:path';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../app/testing/temporary-folder.ts';
import { markdown } from './figures.ts';
import { nameOf, Results } from './results.ts';
import { type Choice, survey } from './suites.ts';

test('tables share identical runs, and a results file lets them resume', () => {
  const path = join(temporaryFolder(), 'results.jsonl');
  const choice: Choice = { suites: ['toronto', 'scaling'], instances: ['car91'], seeds: [1] };
  const [first] = survey(choice, new Results(path)).missing;
  new Results(path).add({ ...first, score: 4.45, peakMegabytes: 120 });
  const { tables, missing } = survey(choice, new Results(path));
  expect(missing.map(nameOf)).toEqual([
    'car91, 60 s, threads 1, seed 1',
    'car91, 10 s, threads 2, seed 1',
    'car91, 300 s, threads 2, seed 1',
  ]);
  expect(tables[0].note).toBe('Mean gap: 5.00%.');
  expect(tables[1].rows).toEqual([['car91', '–', '–', '4.450', '–']]);
});

test('a row shows the median, in which an invalid run counts as the worst', () => {
  const results = new Results();
  const choice: Choice = { suites: ['itc2007'], instances: ['set2'], seeds: [1, 2, 3] };
  for (const [at, run] of survey(choice, results).missing.entries())
    results.add({ ...run, score: [null, 380, 395][at], firstValidSeconds: at, peakMegabytes: 100 + at });
  expect(markdown(survey(choice, results).tables[0])).toContain(
    '| set2 | 395 | 380 | 3.9% | 0.908 | 1.000 | 1.00 s | 102 MB | 2 of 3 |',
  );
});
