import { expect, test } from 'vitest';
import { smallSeason } from '../season/small-season.fixture.ts';
import { countBreaks, countingSteps, listBreaks } from './breaks.ts';

test.each([{ kind: 'not same day' }, { kind: 'exams in days', count: 1, days: 1 }] as const)(
  '"$kind" is counted in steps for many students, and each student once',
  (rule) => {
    const ids = Array.from({ length: 4500 }, (_, at) => `S${String(at).padStart(4, '0')}`);
    const exams = ['A B', 'A C', 'A'];
    const season = smallSeason({
      sits: Object.fromEntries(ids.map((id, at) => [id, exams[at % 3]])),
      placed: { A: 'Mon1', B: 'Mon2', C: 'Thu1' },
      rules: [rule],
    });
    const [made] = season.rules;
    expect(countingSteps(season, made).length).toBeGreaterThan(1);
    expect(countBreaks(season, made)).toBe(1500);
    expect(listBreaks(season, made).flatMap(({ students }) => students)).toEqual(
      ids.filter((_, at) => at % 3 === 0),
    );
  },
);
