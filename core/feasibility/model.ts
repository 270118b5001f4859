// What the proofs reason about. It is always looser than the season, so what is impossible here is
// impossible there. Setting a cause aside only loosens it further.
import type { Limit } from '../../solver/colouring/task.ts';
import { conflictGraph, type Graph } from '../../solver/graph.ts';
import type { Cohort } from '../../solver/problem.ts';
import { groupBy } from '../collections.ts';
import type { CompiledSeason } from '../schedule/compile.ts';
import type { Demand, SeatSupply } from './seating.ts';
import type { Separation } from './separations.ts';
import { type Bits, isWithin, poolsOf } from './sets.ts';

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
  const wants = groupBy(
    blocks.flatMap(({ demands }, vertex) => demands.map(({ rooms, size }) => ({ rooms, size, vertex }))),
    ({ rooms }) => rooms,
  );
  return poolsOf([...wants.keys()]).map((pool) => {
    const sizes = new Map<number, number>();
    for (const [rooms, alike] of wants) {
      if (!isWithin(rooms, pool)) continue;
      for (const { vertex, size } of alike) sizes.set(vertex, (sizes.get(vertex) ?? 0) + size);
    }
    const vertices = [...sizes.keys()].sort((a, b) => a - b);
    return { vertices, sizes: vertices.map((vertex) => sizes.get(vertex)!), capacities: capacitiesOf(pool) };
  });
}
