const RANGE = 2 ** 24;

/** A seeded xorshift generator. It yields 24 bits, so that every draw is a small integer to the engine. */
export class Random {
  private readonly state = new Int32Array(1);

  constructor(seed: number) {
    // Neighbouring seeds must not give neighbouring streams, and the state may not be zero.
    let mixed = Math.imul(seed ^ 0x5bd1e995, 0x9e3779b1);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
    this.state[0] = mixed ^ (mixed >>> 13) || 1;
  }

  bits(): number {
    let x = this.state[0];
    x ^= x << 13;
    x ^= x >>> 17;
    x ^= x << 5;
    this.state[0] = x;
    return Math.imul(x, 0x2545f491) >>> 8;
  }

  /** From 0 up to, but not including, 1. */
  fraction(): number {
    return this.bits() / RANGE;
  }

  below(limit: number): number {
    return (this.fraction() * limit) | 0;
  }
}
