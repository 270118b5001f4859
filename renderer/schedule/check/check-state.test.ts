import { afterEach, expect, test, vi } from 'vitest';
import { smallSeason } from '../../../core/season/small-season.fixture.ts';
import { CheckState } from './check-state.svelte.ts';

afterEach(() => vi.unstubAllGlobals());

test('a check outlives a new timetable, and is ended and forgotten when a rule or a pin changes', () => {
  const workers: FakeWorker[] = [];
  class FakeWorker {
    onmessage?: (event: { data: unknown }) => void;
    terminate = vi.fn();
    postMessage() {
      workers.push(this);
    }
  }
  vi.stubGlobal('Worker', FakeWorker);
  let season = smallSeason({ sits: { ann: 'A' } });
  const check = new CheckState(() => season);
  const diagnosis = { causes: [], finished: true };

  check.refresh();
  workers[0].onmessage?.({ data: { diagnosis } });
  season = { ...season, placements: [{ exam: 'A', period: 'Mon1' }] };
  check.dropIfStale();
  check.refresh();
  expect([workers.length, check.answers]).toEqual([1, { diagnosis }]);
  expect(workers[0].terminate).not.toHaveBeenCalled();

  season = { ...season, rules: [] };
  check.dropIfStale();
  expect(check.answers).toEqual({});
  expect(workers[0].terminate).toHaveBeenCalled();
  check.refresh();
  expect(workers).toHaveLength(2);

  season = { ...season, pins: [{ exam: 'A' }] };
  check.refresh();
  expect(workers).toHaveLength(3);
});
