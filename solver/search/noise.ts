// Random amounts, read from a table because logarithms are too slow for the inner loop.
import type { Random } from '../random.ts';

const SIZE = 2 ** 13;

export class Noise {
  /** Gumbel variates. Choosing the lowest of `cost - temperature * variate` is a heat bath's choice. */
  readonly gumbel: Float64Array;
  private readonly exponential: Float64Array;
  private readonly random: Random;

  /** A run of `runLength` variates may be read from any `offset`. */
  constructor(random: Random, runLength: number) {
    this.random = random;
    const draw = (): number => -Math.log((random.bits() + 0.5) / 2 ** 24);
    this.exponential = Float64Array.from({ length: SIZE }, draw);
    this.gumbel = Float64Array.from({ length: SIZE + runLength }, () => -Math.log(draw()));
  }

  offset(): number {
    return this.random.bits() & (SIZE - 1);
  }

  /** The largest rise that the Metropolis rule accepts this time. Known before pricing, it lets pricing stop early. */
  allowance(temperature: number): number {
    return temperature * this.exponential[this.offset()];
  }
}
