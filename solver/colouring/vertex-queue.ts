const BLOCK_SIZE = 32;
const NOBODY = -1;

/**
 * Gives the waiting vertex with the highest score, and of equals the earliest in a list. Scores change far more
 * often than it is asked, so there is no heap: each block of the list keeps its leader until it is touched.
 */
export class VertexQueue {
  size: number;
  private readonly order: readonly number[];
  private readonly scores: Int32Array;
  private readonly isWaiting: Uint8Array;
  /** Counted from 1. Block 0 has the vertices that are not in the list, and is never looked at. */
  private readonly blockOf: Int32Array;
  private readonly isStale: Uint8Array;
  private readonly leaders: Int32Array;

  /** All in the list wait at first. Whoever changes a score must `touch` its vertex. */
  constructor(order: readonly number[], scores: Int32Array) {
    this.size = order.length;
    this.order = order;
    this.scores = scores;
    this.isWaiting = new Uint8Array(scores.length);
    this.blockOf = new Int32Array(scores.length);
    this.leaders = new Int32Array(Math.ceil(order.length / BLOCK_SIZE) + 1);
    this.isStale = new Uint8Array(this.leaders.length).fill(1);
    order.forEach((vertex, place) => {
      this.isWaiting[vertex] = 1;
      this.blockOf[vertex] = Math.floor(place / BLOCK_SIZE) + 1;
    });
  }

  has(vertex: number): boolean {
    return this.isWaiting[vertex] === 1;
  }

  touch(vertex: number): void {
    this.isStale[this.blockOf[vertex]] = 1;
  }

  delete(vertex: number): void {
    this.isWaiting[vertex] = 0;
    this.size--;
    this.touch(vertex);
  }

  putBack(vertex: number): void {
    this.isWaiting[vertex] = 1;
    this.size++;
    this.touch(vertex);
  }

  /** The queue must not be empty. */
  take(): number {
    const { leaders, isStale, scores } = this;
    let chosen = NOBODY;
    for (let block = 1; block < leaders.length; block++) {
      if (isStale[block]) leaders[block] = this.leaderOf(block);
      isStale[block] = 0;
      const leader = leaders[block];
      if (leader !== NOBODY && (chosen === NOBODY || scores[leader] > scores[chosen])) chosen = leader;
    }
    this.delete(chosen);
    return chosen;
  }

  private leaderOf(block: number): number {
    const { order, scores, isWaiting } = this;
    const end = Math.min(order.length, block * BLOCK_SIZE);
    let leader = NOBODY;
    let most = -1;
    for (let place = (block - 1) * BLOCK_SIZE; place < end; place++) {
      const vertex = order[place];
      if (scores[vertex] <= most || !isWaiting[vertex]) continue;
      leader = vertex;
      most = scores[vertex];
    }
    return leader;
  }
}
