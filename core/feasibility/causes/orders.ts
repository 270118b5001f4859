// "In order" rules that go round in a circle, or form a chain with more steps than its periods can hold.
import { rulesOfKind } from '../../rules/in-force.ts';
import { papersOf } from '../../schedule/frame.ts';
import type { Cause } from '../cause.ts';
import { BLOCK_RULES, codesOf, evidenceOf } from '../evidence.ts';
import { type Model, papersIn } from '../model.ts';
import { membersOf, unionOf } from '../sets.ts';

/** For each block in an order, those that come straight before it. */
type Orders = Map<number, Set<number>>;

export function orderCauses(model: Model): Cause[] {
  const { frame, blocks } = model;
  const stepsOf = (path: number[]): string[][] => path.map((block) => codesOf(frame, blocks[block].papers));
  const orders = ordersOf(model);
  const causes: Cause[] = [];

  let sorted = inOrder(orders);
  while (sorted.size < orders.size) {
    const cycle = cycleOutside(sorted, orders);
    cycle.forEach((block, step) => orders.get(block)?.delete(cycle.at(step - 1)!));
    const evidence = evidenceOf(frame, { papers: papersIn(model, cycle), rules: ['in order', 'same time'] });
    causes.push({ kind: 'order cycle', steps: stepsOf(cycle), ...evidence });
    sorted = inOrder(orders);
  }

  for (const chain of overlongChains(model, sorted, orders)) {
    const slots = unionOf(chain.map((block) => blocks[block].slots));
    const papers = papersIn(model, chain);
    const evidence = evidenceOf(frame, { papers, slots, rules: ['in order', ...BLOCK_RULES] });
    causes.push({ kind: 'order too long', steps: stepsOf(chain), ...evidence });
  }
  return causes;
}

function ordersOf({ frame, blockOf }: Model): Orders {
  const orders: Orders = new Map();
  for (const rule of rulesOfKind(frame.musts, 'in order')) {
    const steps = papersOf(frame, rule).map((paper) => blockOf[paper]);
    steps.forEach((block, step) => {
      const earlier = orders.get(block) ?? new Set();
      orders.set(block, step > 0 ? earlier.add(steps[step - 1]) : earlier);
    });
  }
  return orders;
}

/** Each block after all that must precede it. Those on a cycle, or after one, are missing. */
function inOrder(orders: Orders): Set<number> {
  const sorted = new Set<number>();
  for (let before = -1; sorted.size > before;) {
    before = sorted.size;
    for (const [block, earlier] of orders)
      if ([...earlier].every((other) => sorted.has(other))) sorted.add(block);
  }
  return sorted;
}

function cycleOutside(sorted: Set<number>, orders: Orders): number[] {
  // Every unsorted block has an unsorted one before it, so walking back must come round.
  const unsorted = (blocks: Iterable<number>): number => [...blocks].find((block) => !sorted.has(block))!;
  const walked = new Set<number>();
  let start = unsorted(orders.keys());
  for (; !walked.has(start); start = unsorted(orders.get(start)!)) walked.add(start);

  // Breadth first, so that it is the shortest cycle through that block.
  const pathsToStart = new Map<number, number[]>([[start, []]]);
  for (const [block, path] of pathsToStart) {
    for (const earlier of orders.get(block)!) {
      if (earlier === start) return [start, ...path];
      if (!pathsToStart.has(earlier)) pathsToStart.set(earlier, [earlier, ...path]);
    }
  }
  throw new Error('A block on a cycle does not lead back to itself.');
}

/** Puts every block as early as it can go, and follows the reasons back from any that finds no slot. */
function overlongChains({ blocks }: Model, sorted: Set<number>, orders: Orders): number[][] {
  const earliest = new Map<number, { slot: number; chain: number[] }>();
  const chains: number[][] = [];
  const setAside = new Set<number>();
  for (const block of sorted) {
    const slots = membersOf(blocks[block].slots);
    const [latest] = [...orders.get(block)!]
      .flatMap((earlier) => earliest.get(earlier) ?? [])
      .filter(({ slot, chain }) => slot >= slots[0] && !chain.some((step) => setAside.has(step)))
      .sort((a, b) => b.slot - a.slot || a.chain.length - b.chain.length);
    const slot = slots.find((open) => open > (latest?.slot ?? -1));
    const chain = [...(latest?.chain ?? []), block];
    if (slot !== undefined) earliest.set(block, { slot, chain });
    else {
      chains.push(chain);
      for (const step of chain) setAside.add(step);
    }
  }
  return chains;
}
