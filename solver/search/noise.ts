// Random amounts, read from tables because logarithms are too slow for the inner loop.
import type { Random } from '../random.ts';
import { type Kernel, NOISE_OFFSETS } from './kernel/kernel.ts';

export class Noise {
  private readonly exponential: Float64Array;
  private readonly random: Random;

  constructor(random: Random, kernel: Kernel) {
    this.random = random;
    const draw = (): number => -Math.log((random.bits() + 0.5) / 2 ** 24);
    this.exponential = Float64Array.from({ length: NOISE_OFFSETS }, draw);
    // With Gumbel variates, the lowest of `cost - temperature * variate` is a heat bath's choice.
    kernel.noise.set(kernel.noise.map(() => -Math.log(draw())));
  }

  offset(): number {
    return this.random.bits() & (NOISE_OFFSETS - 1);
  }

  chance(share: number): boolean {
    return this.random.fraction() < share;
  }

  /** The largest rise that the Metropolis rule accepts this time. Known before pricing, it lets pricing stop early. */
  allowance(temperature: number): number {
    return temperature * this.exponential[this.offset()];
  }
}
