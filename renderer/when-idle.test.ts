import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { whenIdle } from './when-idle.ts';

let requests;
beforeEach(() => {
  let last = 0;
  requests = new Map();
  vi.stubGlobal('requestIdleCallback', (work) => (requests.set(++last, work), last));
  vi.stubGlobal('cancelIdleCallback', (request) => requests.delete(request));
});
afterEach(() => vi.unstubAllGlobals());

/** The window is idle for as long as this many steps take. */
function idleFor(steps: number): void {
  const [[request, work]] = requests;
  requests.delete(request);
  work({ didTimeout: false, timeRemaining: () => --steps });
}

test('steps are taken while the window is idle, and each is asked for after the last is done', () => {
  const done: number[] = [];
  function* steps() {
    while (done.length < 3) yield () => done.push(done.length);
  }
  whenIdle(steps());
  idleFor(2);
  expect(done).toEqual([0, 1]);
  idleFor(5);
  expect(done).toEqual([0, 1, 2]);
  expect(requests.size).toBe(0);
});

test('a step that throws does not hold up the others, but they can be called off', () => {
  const later = vi.fn();
  const callOff = whenIdle([() => JSON.parse('{'), later, later]);
  expect(() => idleFor(5)).toThrow(SyntaxError);
  idleFor(1);
  callOff();
  expect([later.mock.calls.length, requests.size]).toEqual([1, 0]);
});
