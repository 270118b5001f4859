// The memory that kernel.wat works in, seen as typed arrays, and its functions in terms of indices.
import type { Graph } from '../../graph.ts';
import { KERNEL_CODE } from './kernel-code.ts';

// TypeScript declares WebAssembly only with the DOM, though every engine has it.
declare const WebAssembly: {
  Memory: new (size: { initial: number }) => { buffer: ArrayBuffer };
  Module: new (code: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: Exports };
};

interface Exports {
  moved(firstEdge: number, endEdge: number, from: number, to: number): number;
  score(row: number, base: number, noise: number, temperature: number): number;
  lowest(): number;
}

const WORD_BYTES = 4;
const PAGE_BYTES = 2 ** 16;
const LANES = 4;
const EDGE_WORDS = 4;
const EDGE_WEIGHT = 2;
/** How many different runs of noise `score` can be given. */
export const NOISE_OFFSETS = 2 ** 12;

let compiled: object | undefined;

export class Kernel {
  /** The length of a row of `costs` or `pairCosts`: whole vectors, with at least one column to spare. */
  readonly stride: number;
  readonly costs: Int32Array;
  readonly pairCosts: Int32Array;
  readonly scores: Float32Array;
  readonly noise: Float32Array;
  /** For each vertex, its period and then how many neighbours are in the same one. */
  readonly status: Int32Array;

  private readonly edges: Int32Array;
  private readonly starts: Int32Array;
  private readonly addresses: Record<'costs' | 'edges' | 'noise', number>;
  private readonly exports: Exports;

  constructor(graph: Graph, periodCount: number) {
    const stride = LANES * Math.ceil((periodCount + 1) / LANES);
    const lengths = [
      graph.vertexCount * stride,
      (periodCount + 1) * stride,
      stride,
      NOISE_OFFSETS + stride,
      graph.neighbours.length * EDGE_WORDS,
      graph.vertexCount * 2,
    ];
    let bytes = 0;
    const addresses = lengths.map((length) => (bytes += length * WORD_BYTES) - length * WORD_BYTES);
    const memory = new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE_BYTES) });
    const [costs, pairCosts, scores, noise, edges, status] = lengths.map(
      (length, index) => new Int32Array(memory.buffer, addresses[index], length),
    );
    const asFloats = (words: Int32Array): Float32Array =>
      new Float32Array(memory.buffer, words.byteOffset, words.length);

    this.stride = stride;
    this.costs = costs;
    this.pairCosts = pairCosts;
    this.scores = asFloats(scores);
    this.noise = asFloats(noise);
    this.status = status;
    this.edges = edges;
    this.starts = graph.starts;
    this.addresses = { costs: costs.byteOffset, edges: edges.byteOffset, noise: noise.byteOffset };
    graph.neighbours.forEach((neighbour, edge) => {
      edges[edge * EDGE_WORDS] = costs.byteOffset + neighbour * stride * WORD_BYTES;
      edges[edge * EDGE_WORDS + 1] = graph.shared[edge];
      edges[edge * EDGE_WORDS + 3] = status.byteOffset + neighbour * 2 * WORD_BYTES;
    });

    compiled ??= new WebAssembly.Module(Uint8Array.from(KERNEL_CODE));
    const layout = {
      memory,
      rowBytes: stride * WORD_BYTES,
      pairCosts: pairCosts.byteOffset,
      scores: scores.byteOffset,
    };
    this.exports = new WebAssembly.Instance(compiled, { layout }).exports;
  }

  edgeWeight(edge: number): number {
    return this.edges[edge * EDGE_WORDS + EDGE_WEIGHT];
  }

  setEdgeWeight(edge: number, weight: number): void {
    this.edges[edge * EDGE_WORDS + EDGE_WEIGHT] = weight;
  }

  /** Updates `status`, and the costs of the vertex's neighbours. */
  move(vertex: number, from: number, to: number): void {
    const first = this.addresses.edges + this.starts[vertex] * EDGE_WORDS * WORD_BYTES;
    const end = this.addresses.edges + this.starts[vertex + 1] * EDGE_WORDS * WORD_BYTES;
    this.status[2 * vertex] = to;
    this.status[2 * vertex + 1] = this.exports.moved(first, end, from, to);
  }

  /** Fills `scores` with the vertex's costs, less `base` and some noise, and returns the lowest's period. */
  score(vertex: number, base: number, noiseOffset: number, temperature: number): number {
    const { costs, noise } = this.addresses;
    return this.exports.score(
      costs + vertex * this.stride * WORD_BYTES,
      base,
      noise + noiseOffset * WORD_BYTES,
      temperature,
    );
  }

  /** Strikes a period from `scores`, and returns the lowest that is left. */
  scoreAfter(period: number): number {
    this.scores[period] = Infinity;
    return this.exports.lowest();
  }
}
