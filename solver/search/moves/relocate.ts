import type { Noise } from '../noise.ts';
import type { Seating } from '../seating.ts';
import type { State } from '../state.ts';
import { MOVES } from '../tuning.ts';
import { BARRED } from '../times.ts';

/**
 * Offers a vertex every period at once, and gives it one with a chance that falls exponentially with its
 * cost there. Rooms are dear to price, so periods are tried best first until none can win without them.
 * A vertex that is not placed takes the best period that it may use.
 */
export function relocate(state: State, noise: Noise, vertex: number, temperature: number): void {
  const { times, seating } = state;
  const { kernel } = times;
  const from = times.periods[vertex];
  const isPlaced = from !== times.out;
  const refund = isPlaced ? state.refund(vertex, from) : 0;
  let period = kernel.score(vertex, isPlaced ? times.costAt(vertex, from) : 0, noise.offset(), temperature);

  const isIdle = isPlaced && refund === 0 && times.costAt(vertex, period) === times.costAt(vertex, from);
  if (isIdle && (period === from || !noise.chance(MOVES.idleShare))) return;

  let best = from;
  let lowest = isPlaced ? kernel.scores[from] + refund : Infinity;
  while (kernel.scores[period] < lowest && times.costAt(vertex, period) < BARRED) {
    const score = kernel.scores[period];
    const price = period === from ? refund : state.quote(vertex, period, lowest - score);
    if (score + price < lowest) {
      lowest = score + price;
      best = period;
    }
    if (price === 0) break;
    period = kernel.scoreAfter(period);
  }
  if (best === from && refund === 0) return;
  if (best === from) return chooseRoomsAgain(seating, vertex, from);

  if (isPlaced) state.leave(vertex, from);
  state.choose(vertex, best);
  times.move(vertex, best);
}

function chooseRoomsAgain(seating: Seating, vertex: number, period: number): void {
  const refund = seating.refund(vertex, period);
  if (refund === 0) return;
  seating.leave(vertex, period);
  if (seating.quote(vertex, period, refund + 1) <= refund) seating.choose(vertex, period);
  else seating.enter(vertex, period);
}
