// Maximum-weight bipartite matching, by shortest augmenting paths with prices (the Hungarian method).

/** The edges of left vertex `u` are those from `starts[u]` up to `starts[u + 1]`. */
export interface WeightedBipartite {
  rights: number;
  starts: ArrayLike<number>;
  /** Each edge's right vertex. */
  targets: ArrayLike<number>;
  /** Integers, so that ties are exact. An edge of no positive weight is never worth taking. */
  weights: ArrayLike<number>;
}

export const UNMATCHED = -1;

/**
 * Each left vertex's partner, or `UNMATCHED`. It maximises weight, not size: to put size first, add a
 * large constant to every weight. It is quickest when the left vertices with the heaviest edges come first.
 */
export function maxWeightMatching(graph: WeightedBipartite): Int32Array {
  const matcher = new Matcher(graph);
  for (let left = 0; left < graph.starts.length - 1; left++) matcher.insert(left);
  return matcher.rightOf;
}

/**
 * No edge weighs more than its left's profit plus its right's price. A matched edge weighs just that, and an
 * unmatched vertex has neither. This proves the matching of the vertices inserted so far to be the heaviest.
 */
class Matcher {
  readonly rightOf: Int32Array;
  private readonly leftOf: Int32Array;
  private readonly profit: Float64Array;
  private readonly price: Float64Array;
  private readonly graph: WeightedBipartite;

  /** The least weight that is lost on an alternating path from the new vertex to each right vertex. */
  private readonly loss: Float64Array;
  private readonly cameFrom: Int32Array;
  /** The matched right vertices that the search has reached, of which the first `settled` are final. */
  private readonly reached: number[] = [];
  private settled = 0;
  /** The cheapest way so far to end the path: a left vertex takes a free right one, or goes without. */
  private readonly ending = { loss: 0, left: 0, right: UNMATCHED };

  constructor(graph: WeightedBipartite) {
    this.graph = graph;
    this.rightOf = new Int32Array(graph.starts.length - 1).fill(UNMATCHED);
    this.leftOf = new Int32Array(graph.rights).fill(UNMATCHED);
    this.profit = new Float64Array(this.rightOf.length);
    this.price = new Float64Array(graph.rights);
    this.loss = new Float64Array(graph.rights).fill(Infinity);
    this.cameFrom = new Int32Array(graph.rights);
  }

  insert(root: number): void {
    const { ending, loss, leftOf, rightOf, profit, reached } = this;
    ending.loss = Infinity;
    this.scan(root, 0);
    for (let right = this.settleNearest(); right !== UNMATCHED; right = this.settleNearest()) {
      this.scan(leftOf[right], loss[right] + profit[leftOf[right]]);
    }

    for (let index = 0; index < this.settled; index++) {
      const right = reached[index];
      this.price[right] += ending.loss - loss[right];
      profit[leftOf[right]] -= ending.loss - loss[right];
    }
    profit[root] = -ending.loss;

    for (let { left, right } = ending; ; left = this.cameFrom[right]) {
      const released = rightOf[left];
      rightOf[left] = right;
      if (right !== UNMATCHED) leftOf[right] = left;
      if (left === root) break;
      right = released;
    }

    for (const right of reached) loss[right] = Infinity;
    reached.length = this.settled = 0;
  }

  /** `lost` is the loss if this vertex is left without a partner. */
  private scan(left: number, lost: number): void {
    const { starts, targets, weights } = this.graph;
    const { ending, loss, leftOf, price } = this;
    if (lost < ending.loss) this.endWith(lost, left, UNMATCHED);
    for (let edge = starts[left], last = starts[left + 1]; edge < last; edge++) {
      const right = targets[edge];
      const total = lost + price[right] - weights[edge];
      if (total >= ending.loss || total >= loss[right]) continue;
      if (leftOf[right] === UNMATCHED) {
        this.endWith(total, left, right);
        continue;
      }
      if (loss[right] === Infinity) this.reached.push(right);
      loss[right] = total;
      this.cameFrom[right] = left;
    }
  }

  private endWith(loss: number, left: number, right: number): void {
    this.ending.loss = loss;
    this.ending.left = left;
    this.ending.right = right;
  }

  /** Ties go to the ending, which keeps most searches to a single scan and makes a heap needless. */
  private settleNearest(): number {
    const { reached, loss, settled } = this;
    let nearest = settled;
    for (let index = settled + 1; index < reached.length; index++) {
      if (loss[reached[index]] < loss[reached[nearest]]) nearest = index;
    }
    if (nearest === reached.length || loss[reached[nearest]] >= this.ending.loss) return UNMATCHED;
    const right = reached[nearest];
    reached[nearest] = reached[settled];
    reached[this.settled++] = right;
    return right;
  }
}
