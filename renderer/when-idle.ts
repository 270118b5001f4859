/** A window that is never idle still gets through the steps, in turns this far apart and this long. */
const FORCED_TURN = { after: 200, lasting: 30 };

/**
 * Takes the steps in order, letting the window answer the user between them. A later step is asked for only
 * once the earlier ones are done. Returns a function that calls them off.
 */
export function whenIdle(steps: Iterable<() => unknown>): () => void {
  const waiting = steps[Symbol.iterator]();
  const ask = (): number => requestIdleCallback(work, { timeout: FORCED_TURN.after });
  let request = ask();
  function work(deadline: IdleDeadline): void {
    // Asked for first, so that a step which throws does not hold up the others.
    request = ask();
    const forcedUntil = performance.now() + (deadline.didTimeout ? FORCED_TURN.lasting : 0);
    do {
      const next = waiting.next();
      if (next.done) return cancelIdleCallback(request);
      next.value();
    } while (deadline.timeRemaining() > 0 || performance.now() < forcedUntil);
  }
  return () => cancelIdleCallback(request);
}
