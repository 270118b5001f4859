// Flows in a network: the largest (Dinic), and the cheapest of the largest (successive shortest paths).

const NONE = -1;

export class Network {
  /** Arc `a` runs the other way from arc `a ^ 1`, and each holds what is left of its capacity. */
  private readonly heads: number[] = [];
  private readonly left: number[] = [];
  private readonly costs: number[] = [];
  private readonly nextArc: number[] = [];
  private readonly firstArc: number[] = [];

  addNode(): number {
    return this.firstArc.push(NONE) - 1;
  }

  /** The cost is for each unit, and may not be negative. */
  addArc(from: number, to: number, capacity: number, cost = 0): number {
    const arc = this.heads.length;
    this.heads.push(to, from);
    this.left.push(capacity, 0);
    this.costs.push(cost, -cost);
    this.nextArc.push(this.firstArc[from], this.firstArc[to]);
    this.firstArc[from] = arc;
    this.firstArc[to] = arc + 1;
    return arc;
  }

  flowOn(arc: number): number {
    return this.left[arc ^ 1];
  }

  maxFlow(source: number, sink: number): number {
    let total = 0;
    for (let steps; (steps = this.stepsFrom(source))[sink] !== NONE;) {
      const untried = [...this.firstArc];
      for (let sent; (sent = this.push(source, sink, Infinity, steps, untried)) > 0;) total += sent;
    }
    return total;
  }

  /** The fewest arcs with spare capacity from the source to each node, or -1. After a flow, this gives a least cut. */
  stepsFrom(source: number): Int32Array {
    const steps = new Int32Array(this.firstArc.length).fill(NONE);
    steps[source] = 0;
    for (const queue = [source]; queue.length > 0;) {
      for (const node of queue.splice(0)) {
        for (let arc = this.firstArc[node]; arc !== NONE; arc = this.nextArc[arc]) {
          const head = this.heads[arc];
          if (this.left[arc] === 0 || steps[head] !== NONE) continue;
          steps[head] = steps[node] + 1;
          queue.push(head);
        }
      }
    }
    return steps;
  }

  /** Returns the size of the flow. */
  cheapestMaxFlow(source: number, sink: number): number {
    const { heads, left } = this;
    let total = 0;
    for (let arrivals; (arrivals = this.cheapestPaths(source))[sink] !== NONE;) {
      let amount = Infinity;
      for (let node = sink; node !== source; node = heads[arrivals[node] ^ 1])
        amount = Math.min(amount, left[arrivals[node]]);
      for (let node = sink; node !== source; node = heads[arrivals[node] ^ 1])
        this.send(arrivals[node], amount);
      total += amount;
    }
    return total;
  }

  private send(arc: number, amount: number): void {
    this.left[arc] -= amount;
    this.left[arc ^ 1] += amount;
  }

  private push(node: number, sink: number, most: number, steps: Int32Array, untried: number[]): number {
    if (node === sink) return most;
    for (; untried[node] !== NONE; untried[node] = this.nextArc[untried[node]]) {
      const arc = untried[node];
      const head = this.heads[arc];
      if (this.left[arc] === 0 || steps[head] !== steps[node] + 1) continue;
      const sent = this.push(head, sink, Math.min(most, this.left[arc]), steps, untried);
      if (sent === 0) continue;
      this.send(arc, sent);
      return sent;
    }
    return 0;
  }

  /** The arc by which each node is reached most cheaply (Bellman and Ford, with a queue). */
  private cheapestPaths(source: number): Int32Array {
    const { heads, left, costs, nextArc, firstArc } = this;
    const distances = new Float64Array(firstArc.length).fill(Infinity);
    const arrivals = new Int32Array(firstArc.length).fill(NONE);
    const isQueued = new Uint8Array(firstArc.length);
    distances[source] = 0;
    const queue = [source];
    for (let at = 0; at < queue.length; at++) {
      const node = queue[at];
      isQueued[node] = 0;
      for (let arc = firstArc[node]; arc !== NONE; arc = nextArc[arc]) {
        const head = heads[arc];
        if (left[arc] === 0 || distances[node] + costs[arc] >= distances[head]) continue;
        distances[head] = distances[node] + costs[arc];
        arrivals[head] = arc;
        if (!isQueued[head]) queue.push(head);
        isQueued[head] = 1;
      }
    }
    return arrivals;
  }
}
