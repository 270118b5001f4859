// Branch and bound for a clique, with a greedy colouring as the bound.
import { wordsFor } from '../graph.ts';

/** Searches a few vertices, numbered from 0 and held as bit sets. */
export class CliqueSearch {
  best: number[] | undefined;
  private sizeToBeat: number;
  private readonly mayBranch: () => boolean;
  private readonly words: number;
  private readonly joined: Int32Array;
  private readonly everyone: Int32Array;
  private readonly uncoloured: Int32Array;
  private readonly allowed: Int32Array;
  private readonly chosen: number[] = [];

  constructor(vertexCount: number, sizeToBeat: number, mayBranch: () => boolean) {
    const words = wordsFor(vertexCount);
    this.sizeToBeat = sizeToBeat;
    this.mayBranch = mayBranch;
    this.words = words;
    this.joined = new Int32Array(vertexCount * words);
    this.everyone = new Int32Array(words);
    this.uncoloured = new Int32Array(words);
    this.allowed = new Int32Array(words);
    for (let vertex = 0; vertex < vertexCount; vertex++) this.everyone[vertex >> 5] |= 1 << vertex;
  }

  join(a: number, b: number): void {
    this.joined[a * this.words + (b >> 5)] |= 1 << b;
    this.joined[b * this.words + (a >> 5)] |= 1 << a;
  }

  /** False if it was cut short. */
  run(candidates = this.everyone): boolean {
    const { chosen, joined, words } = this;
    if (chosen.length > this.sizeToBeat) {
      this.best = [...chosen];
      this.sizeToBeat = chosen.length;
    }
    if (!this.mayBranch()) return false;
    const { vertices, bounds } = this.colourGreedily(candidates);
    for (let at = vertices.length - 1; at >= 0 && chosen.length + bounds[at] > this.sizeToBeat; at--) {
      const vertex = vertices[at];
      chosen.push(vertex);
      if (!this.run(candidates.map((bits, word) => bits & joined[vertex * words + word]))) return false;
      chosen.pop();
      candidates[vertex >> 5] &= ~(1 << vertex);
    }
    return true;
  }

  /** No clique among the vertices up to one place is larger than the bound at that place. */
  private colourGreedily(candidates: Int32Array): { vertices: number[]; bounds: number[] } {
    const { uncoloured, allowed, joined, words } = this;
    const vertices: number[] = [];
    const bounds: number[] = [];
    uncoloured.set(candidates);
    for (let colours = 1; uncoloured.some((bits) => bits !== 0); colours++) {
      allowed.set(uncoloured);
      for (let word = 0; word < words; word++) {
        while (allowed[word] !== 0) {
          const vertex = word * 32 + 31 - Math.clz32(allowed[word] & -allowed[word]);
          uncoloured[word] &= ~(1 << vertex);
          allowed[word] &= ~(1 << vertex);
          for (let later = word; later < words; later++) allowed[later] &= ~joined[vertex * words + later];
          vertices.push(vertex);
          bounds.push(colours);
        }
      }
    }
    return { vertices, bounds };
  }
}
