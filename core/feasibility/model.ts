// What the proofs reason about. It is always looser than the season, so what is impossible here is
// impossible there. Setting a cause aside only loosens it further.
import type { Limit } from '../../solver/colouring/task.ts';
import { conflictGraph, type Graph } from '../../solver/graph.ts';
import type { Cohort } from '../../solver/problem.ts';
import type { CompiledSeason } from '../schedule/compile.ts';
import { confinedTo, type Demand, type SeatSupply, sizeOf } from './seating.ts';
import type { Separation } from './separations.ts';
import { type Bits, poolsOf } from './sets.ts';

/** An exam, or several that must start together. */
export interface Block {
  papers: number[];
  /** Where lengths, rules and the seats of open rooms allow it. */
  slots: Bits;
  demands: Demand[];
}

export interface Basis extends CompiledSeason {
  supply: SeatSupply;
  separations: Separation[];
}

export interface Model extends Basis {
  blocks: Block[];
  blockOf: Int32Array;
  /** Joins blocks that share students or are kept apart by a rule. */
  graph: Graph;
}

export function modelOf(basis: Basis, blocks: Block[]): Model {
  const blockOf = new Int32Array(basis.problem.examCount);
  blocks.forEach(({ papers }, block) => papers.forEach((paper) => (blockOf[paper] = block)));
  const apart = basis.separations.map(({ papers }): Cohort => ({ exams: papers, size: 1 }));
  const graph = conflictGraph(blocks.length, [...basis.problem.cohorts, ...apart], (paper) => blockOf[paper]);
  return { ...basis, blocks, blockOf, graph };
}

export function papersIn({ blocks }: Model, chosen: readonly number[]): number[] {
  return chosen.flatMap((block) => blocks[block].papers);
}

/** The edges of the seats' hypergraph. A vertex is a place in the list of blocks. */
export function seatLimits(blocks: readonly Block[], capacitiesOf: (pool: Bits) => number[]): Limit[] {
  return poolsOf(blocks.flatMap(({ demands }) => demands.map(({ rooms }) => rooms))).map((pool) => {
    const sizes = blocks.map(({ demands }) => sizeOf(confinedTo(pool, demands)));
    const vertices = [...sizes.keys()].filter((vertex) => sizes[vertex] > 0);
    return { vertices, sizes: vertices.map((vertex) => sizes[vertex]), capacities: capacitiesOf(pool) };
  });
}
