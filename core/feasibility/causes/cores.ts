// Exams for which the exact colourer has tried every arrangement, and found none.
import { colourExactly, type Verdict } from '../../../solver/colouring/exact.ts';
import { subgraph } from '../../../solver/colouring/graphs.ts';
import { withPeriodVertices } from '../../../solver/colouring/reductions.ts';
import { findEdge } from '../../../solver/graph.ts';
import { type Budget, type Clock, Effort, shareOf } from '../../../solver/search/effort.ts';
import type { Cause } from '../cause.ts';
import { APART_RULES, BLOCK_RULES, evidenceOf, ROOM_RULES } from '../evidence.ts';
import { type Model, papersIn, seatLimits } from '../model.ts';
import { membersOf, unionOf } from '../sets.ts';
import { cliqueCause } from './cliques.ts';

/** Each limit on seats stops its exams being peeled off, so proofs are first sought with few limits. */
const SEAT_STAGES = ['none', 'small pools', 'all'] as const;
type SeatStage = (typeof SEAT_STAGES)[number];
const SMALL_POOL_EXAMS = 40;

export interface Cores {
  causes: Cause[];
  /** Whether all the blocks outside the causes were coloured, so that more time would find no more. */
  finished: boolean;
}

export function coreCauses(model: Model, remaining: Set<number>, budget: Budget, clock: Clock): Cores {
  const decide = colourer(model);
  const stages = model.parties.length > 0 ? SEAT_STAGES : SEAT_STAGES.slice(0, 1);
  const causes: Cause[] = [];
  let finished = false;
  let shareLeft = 1;
  for (const [index, stage] of stages.entries()) {
    const share = shareLeft / (stages.length - index);
    const effort = new Effort(shareOf(budget, share), clock);
    let verdict = decide([...remaining], stage, effort);
    while (verdict.outcome === 'impossible') {
      const core = shrunk(verdict.core, (blocks) => decide(blocks, stage, effort), effort);
      for (const block of core) remaining.delete(block);
      causes.push(coreCause(model, core, stage !== 'none'));
      verdict = effort.spent() < 1 ? decide([...remaining], stage, effort) : { outcome: 'unknown' };
    }
    finished = verdict.outcome === 'coloured';
    shareLeft -= share * Math.min(1, effort.spent());
  }
  return { causes, finished };
}

/** Colours some blocks, given in ascending order. A core comes back as blocks. */
function colourer(model: Model): (chosen: number[], stage: SeatStage, effort: Effort) => Verdict {
  const { blocks, supply } = model;
  const slotCount = model.frame.slots.length;
  const open = blocks.map(({ slots }) => new Set(membersOf(slots)));
  const whole = withPeriodVertices(model.graph, slotCount, (block, slot) => open[block].has(slot));

  return (chosen, stage, effort) => {
    const seated = stage === 'none' ? [] : chosen.map((block) => blocks[block]);
    const limits = seatLimits(seated, (pool) => supply.bySlot(pool));
    const task = {
      graph: subgraph(whole.graph, [...chosen, ...whole.anchors]),
      anchors: whole.anchors.map((_, slot) => chosen.length + slot),
      limits: limits.filter(({ vertices }) => stage === 'all' || vertices.length <= SMALL_POOL_EXAMS),
    };
    const verdict = colourExactly(task, slotCount, effort);
    if (verdict.outcome !== 'impossible') return verdict;
    return { ...verdict, core: verdict.core.flatMap((vertex) => chosen[vertex] ?? []).sort((a, b) => a - b) };
  };
}

/** Drops each block that the proof can do without, for as long as the effort lasts. */
function shrunk(found: number[], decide: (blocks: number[]) => Verdict, effort: Effort): number[] {
  let core = found;
  for (const block of found) {
    if (effort.spent() >= 1) break;
    if (!core.includes(block)) continue;
    const verdict = decide(core.filter((other) => other !== block));
    if (verdict.outcome === 'impossible') core = verdict.core;
  }
  return core;
}

function coreCause(model: Model, core: number[], countsSeats: boolean): Cause {
  const { frame, blocks, graph } = model;
  const slots = unionOf(core.map((block) => blocks[block].slots));
  const openPeriods = membersOf(slots).length;
  const isClique = core.every((a) => core.every((b) => a === b || findEdge(graph, a, b) >= 0));
  if (isClique && core.length > openPeriods) return cliqueCause(model, core);

  const demands = countsSeats ? core.flatMap((block) => blocks[block].demands) : [];
  const evidence = evidenceOf(frame, {
    papers: papersIn(model, core),
    slots,
    rooms: unionOf(demands.map(({ rooms }) => rooms)),
    rules: [...BLOCK_RULES, ...APART_RULES, 'room to themselves', ...(countsSeats ? ROOM_RULES : [])],
  });
  return { kind: 'no arrangement', openPeriods, countsSeats, ...evidence };
}
