import { afterEach, expect, test, vi } from 'vitest';
import type { Answer, Responses } from '../../core/protocol.ts';
import { emptySeason } from '../../core/season/model.ts';
import { SearchState } from './search-state.svelte.ts';

const season = emptySeason({ uid: 'test', timeZone: 'UTC' });

/** Stands for the main process, whose search ends when the test says so. */
function fakeMain() {
  const listeners = new Set<(progress: object) => void>();
  const { promise, resolve } = Promise.withResolvers<Answer<Responses['search']>>();
  const request = vi.fn((name: string) => (name === 'search' ? promise : { ok: true }));
  const on = (_name: string, listener: (progress: object) => void) => {
    listeners.add(listener);
    return () => listeners.delete(listener);
  };
  vi.stubGlobal('sittings', { request, on });
  const report = (sameDayPairs: number) =>
    listeners.forEach((tell) => tell({ elapsedSeconds: 1, unplacedExams: 1, sameDayPairs, nextDayPairs: 0 }));
  return { request, report, end: resolve };
}

afterEach(() => vi.unstubAllGlobals());

test('a stopped search keeps its curve and its reasons', async () => {
  const [main, search] = [fakeMain(), new SearchState(() => season)];
  const ended = search.start();
  void search.start();
  main.report(40);
  main.report(12);
  await search.stop();
  expect([search.running, search.stopping]).toEqual([true, true]);

  const unplaced = { exam: 'A', outcome: 'not found in time', openPeriods: 2, clashing: 1 } as const;
  main.end({ ok: true, value: { unplaced: [unplaced], causes: [], elapsedSeconds: 1 } });
  await ended;
  main.report(0);
  expect(main.request.mock.calls.map(([name]) => name)).toEqual(['search', 'stopSearch']);
  expect([search.running, search.stopping]).toEqual([false, false]);
  expect(search.progress.map(({ sameDayPairs }) => sameDayPairs)).toEqual([40, 12]);
  expect([search.outcomeFor('A'), search.outcomeFor('B')]).toEqual([unplaced, undefined]);
});

test('a failed search says why, and shows no curve for a timetable that was not kept', async () => {
  const [main, search] = [fakeMain(), new SearchState(() => season)];
  const ended = search.start();
  main.report(40);
  main.end({ ok: false, message: 'The search stopped unexpectedly.' });
  await ended;
  expect([search.running, search.failure, search.progress]).toEqual([
    false,
    'The search stopped unexpectedly.',
    [],
  ]);
});
