import type { Noise } from '../noise.ts';
import type { State } from '../state.ts';
import { MOVES } from '../tuning.ts';
import { BARRED } from '../times.ts';

/**
 * Offers a vertex every period at once, and gives it one with a chance that falls exponentially with its
 * cost there. Rooms are dear to price, so periods are tried best first until none can win without them.
 * A vertex that is not placed takes the best period that it may use.
 */
export function relocate({ times, seating }: State, noise: Noise, vertex: number, temperature: number): void {
  const { kernel } = times;
  const from = times.periods[vertex];
  const isPlaced = from !== times.out;
  const refund = isPlaced ? seating.refund(vertex, from) : 0;
  let period = kernel.score(vertex, isPlaced ? times.costAt(vertex, from) : 0, noise.offset(), temperature);

  const isIdle = isPlaced && refund === 0 && times.costAt(vertex, period) === times.costAt(vertex, from);
  if (isIdle && (period === from || !noise.chance(MOVES.idleShare))) return;

  let best = from;
  let lowest = isPlaced ? kernel.scores[from] + refund : Infinity;
  while (kernel.scores[period] < lowest && times.costAt(vertex, period) < BARRED) {
    const score = kernel.scores[period];
    const price = period === from ? refund : seating.quote(vertex, period, lowest - score);
    if (score + price < lowest) {
      lowest = score + price;
      best = period;
    }
    if (price === 0) break;
    period = kernel.scoreAfter(period);
  }
  if (best === from && refund === 0) return;

  if (isPlaced) seating.leave(vertex, from);
  if (best !== from || seating.quote(vertex, from, refund + 1) <= refund) seating.choose(vertex, best);
  else seating.enter(vertex, from);
  times.move(vertex, best);
}
