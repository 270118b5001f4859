/** A window that is never idle still gets through the steps. */
const MOST_MILLISECONDS_BETWEEN = 200;

/** Takes the steps in order, letting the window answer the user between slow ones. Returns a function that calls them off. */
export function whenIdle(steps: readonly (() => unknown)[]): () => void {
  const waiting = [...steps];
  const ask = (): number => requestIdleCallback(work, { timeout: MOST_MILLISECONDS_BETWEEN });
  let request = ask();
  function work(deadline: IdleDeadline): void {
    // Asked for first, so that a step which throws does not hold up the others.
    if (waiting.length > 0) request = ask();
    do waiting.shift()?.();
    while (waiting.length > 0 && deadline.timeRemaining() > 0);
  }
  return () => cancelIdleCallback(request);
}
