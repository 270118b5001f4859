// Exams that are confined to some rooms and some periods, and need more seats than those have between them.
import type { Frame } from '../../schedule/frame.ts';
import type { Cause } from '../cause.ts';
import { confiningRules, evidenceOf, ROOM_RULES } from '../evidence.ts';
import { type Block, type Model, papersIn } from '../model.ts';
import { type Demand, seatsFor, sizeOf } from '../seating.ts';
import { type Bits, firstBits, isWithin, membersOf, poolsOf } from '../sets.ts';

/** Also gives the blocks without the demands that are in a shortage. */
export function seatShortages(model: Model): { causes: Cause[]; blocks: Block[] } {
  const { frame, supply, blocks } = model;
  const wants = blocks.flatMap(({ demands, slots }, block) =>
    demands.map((demand) => ({ demand, slots, block })),
  );
  const setAside = new Set<Demand>();
  const causes: Cause[] = [];

  for (const rooms of poolsOf(wants.map(({ demand }) => demand.rooms))) {
    const seats = supply.bySlot(rooms);
    const inRooms = wants.filter(({ demand }) => isWithin(demand.rooms, rooms));
    for (const slots of poolsOf(inRooms.map((want) => want.slots))) {
      const confined = inRooms.filter((want) => isWithin(want.slots, slots) && !setAside.has(want.demand));
      const demands = confined.map(({ demand }) => demand);
      const open = membersOf(slots);
      const available = open.reduce((sum, slot) => sum + seats[slot], 0);
      if (sizeOf(demands) <= available) continue;

      for (const demand of demands) setAside.add(demand);
      const papers = papersIn(model, [...new Set(confined.map(({ block }) => block))]);
      causes.push({
        kind: 'seat shortage',
        seats: seatsFor(demands, available),
        openPeriods: open.length,
        minutes: confiningLength(frame, papers, slots),
        ...evidenceOf(frame, {
          papers,
          slots,
          rooms,
          rules: [...confiningRules(frame, slots), ...ROOM_RULES],
        }),
      });
    }
  }
  return {
    causes,
    blocks: blocks.map((block) => ({
      ...block,
      demands: block.demands.filter((each) => !setAside.has(each)),
    })),
  };
}

/** The length that alone keeps these papers to these slots, if one does. */
function confiningLength(frame: Frame, papers: number[], slots: Bits): number | undefined {
  if (slots === firstBits(frame.slots.length)) return undefined;
  const open = membersOf(slots);
  const minutes = Math.min(...papers.map((paper) => frame.papers[paper].minutes));
  const explains = frame.slots.every(
    ({ periods }, slot) => periods.some((period) => period.minutes >= minutes) === open.includes(slot),
  );
  return explains ? minutes : undefined;
}
