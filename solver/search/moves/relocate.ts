import type { Noise } from '../noise.ts';
import type { State } from '../state.ts';
import { BARRED } from '../times.ts';

/**
 * Offers a vertex every period at once, and gives it one with a chance that falls exponentially with
 * its cost there. A period is priced cheapest term first, and dropped as soon as it cannot win.
 * A vertex that is not placed takes the best period that it may use.
 */
export function relocate({ times, seating }: State, noise: Noise, vertex: number, temperature: number): void {
  const { pressure, out } = times;
  const { gumbel } = noise;
  const row = vertex * times.stride;
  const offset = noise.offset();
  const from = times.periods[vertex];

  let roomPrice = 0;
  let lowest = Infinity;
  if (from !== out) {
    roomPrice = seating.energy;
    seating.leave(vertex, from);
    roomPrice -= seating.energy;
    lowest = times.costAt(vertex, from) + roomPrice - temperature * gumbel[offset + from];
  }

  let best = from;
  for (let period = 0; period < out; period++) {
    const pressed = pressure[row + period];
    let score = pressed - temperature * gumbel[offset + period];
    if (score >= lowest || period === from || pressed >= BARRED) continue;
    score += times.spreadAt(vertex, period);
    if (score >= lowest) continue;
    score += seating.quote(vertex, period);
    if (score >= lowest) continue;
    lowest = score;
    best = period;
  }

  if (best !== from || (roomPrice > 0 && seating.quote(vertex, from) <= roomPrice)) seating.choose(vertex, best);
  else seating.enter(vertex, from);
  times.move(vertex, best);
}
