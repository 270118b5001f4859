// Students who sit alone take a whole room each, and there may be too few.
import { sum } from '../../collections.ts';
import type { Cause } from '../cause.ts';
import { BLOCK_RULES, confiningRules, evidenceOf, ROOM_RULES } from '../evidence.ts';
import { type Basis, type Block, type Model, papersIn } from '../model.ts';
import { confinedTo, type Demand, seatsFor, sizeOf } from '../seating.ts';
import { bitsOf, isWithin, membersOf, poolsOf } from '../sets.ts';

const aloneAmong = (demands: readonly Demand[]): Demand[] => demands.filter(({ alone }) => alone !== null);
const studentsOf = (demands: readonly Demand[]): string[] => demands.flatMap(({ alone }) => alone ?? []);

/** The block without the slots that have too few rooms for those who sit alone, or a cause if that leaves none. */
export function seatThoseAlone({ frame, supply }: Basis, block: Block): Block | Cause {
  if (aloneAmong(block.demands).length === 0) return block;
  let slots = membersOf(block.slots);
  for (const rooms of poolsOf(block.demands.map((demand) => demand.rooms))) {
    const demands = confinedTo(rooms, block.demands);
    const alone = aloneAmong(demands);
    if (alone.length === 0) continue;
    const others = sizeOf(demands) - alone.length;
    const available = Math.max(...slots.map((slot) => supply.openIn(rooms, slot).length));
    slots = slots.filter((slot) => {
      const seats = supply.openIn(rooms, slot);
      // At best they take the smallest rooms. An exam that is too large anyway has a cause of its own.
      const left = sum(seats.slice(alone.length));
      return seats.length >= alone.length && (others <= left || others > sum(seats));
    });
    if (slots.length > 0) continue;
    const grounds = { papers: block.papers, rooms, rules: [...BLOCK_RULES, ...ROOM_RULES] };
    return {
      kind: 'too few rooms alone',
      alone: seatsFor(alone, available),
      others,
      ...evidenceOf(frame, { ...grounds, students: studentsOf(alone) }),
    };
  }
  return { ...block, slots: bitsOf(slots) };
}

/** Exams that are confined to some rooms and periods, and have more who sit alone than those have rooms. */
export function aloneShortages(model: Model): Cause[] {
  const { frame, supply, blocks } = model;
  let wants = blocks.flatMap(({ demands, slots }, block) =>
    aloneAmong(demands).map((demand) => ({ demand, slots, block })),
  );
  const causes: Cause[] = [];
  for (const rooms of poolsOf(wants.map(({ demand }) => demand.rooms))) {
    const isInRooms = ({ demand }: { demand: Demand }): boolean => isWithin(demand.rooms, rooms);
    const open = frame.slots.map((_, slot) => supply.openIn(rooms, slot).length);
    for (const slots of poolsOf(wants.filter(isInRooms).map((want) => want.slots))) {
      const confined = new Set(wants.filter((want) => isInRooms(want) && isWithin(want.slots, slots)));
      const available = sum(membersOf(slots).map((slot) => open[slot]));
      if (confined.size <= available) continue;

      wants = wants.filter((want) => !confined.has(want));
      const demands = [...confined].map(({ demand }) => demand);
      causes.push({
        kind: 'shortage of rooms alone',
        alone: seatsFor(demands, available),
        openPeriods: membersOf(slots).length,
        ...evidenceOf(frame, {
          papers: papersIn(model, [...new Set([...confined].map(({ block }) => block))]),
          slots,
          rooms,
          students: studentsOf(demands),
          rules: [...confiningRules(frame, slots), 'room closed'],
        }),
      });
    }
  }
  return causes;
}
