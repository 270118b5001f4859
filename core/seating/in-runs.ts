// Shares out the seats of a room without a plan.

/**
 * Each paper's seats: the first unbroken run that is long enough, or else the lowest that are left.
 * `free` is in order, and has enough for all.
 */
export function inRuns(free: readonly number[], papers: readonly { size: number }[]): number[][] {
  const runs: number[][] = [];
  free.forEach((number, index) => {
    if (free[index - 1] !== number - 1) runs.push([]);
    runs.at(-1)!.push(number);
  });
  const whole = papers.map(({ size }) => runs.find(({ length }) => length >= size)?.splice(0, size));
  const left = whole.includes(undefined) ? runs.flat() : [];
  return papers.map(({ size }, paper) => whole[paper] ?? left.splice(0, size));
}
