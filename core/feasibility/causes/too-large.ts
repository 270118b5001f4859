// An exam, or a same-time group, that outgrows its rooms in every period that it may use.
import type { Cause } from '../cause.ts';
import { BLOCK_RULES, evidenceOf, ROOM_CHOICE_RULES, ROOM_RULES } from '../evidence.ts';
import type { Basis, Block } from '../model.ts';
import { confinedTo, seatsFor, sizeOf } from '../seating.ts';
import { bitsOf, membersOf, poolsOf } from '../sets.ts';
import { seatThoseAlone } from './rooms-alone.ts';

/** The block without the slots in which it cannot be seated, or a cause if that leaves it none. */
export function seatAlone(basis: Basis, block: Block): Block | Cause {
  return [seatThoseAlone, seatInTotal, seatWhole].reduce<Block | Cause>(
    (seated, narrow) => ('kind' in seated ? seated : narrow(basis, seated)),
    block,
  );
}

function seatWhole({ frame, supply }: Basis, block: Block): Block | Cause {
  let slots = membersOf(block.slots);
  for (const { size, rooms } of block.demands.filter(({ isWhole }) => isWhole)) {
    const largest = Math.max(...slots.map((slot) => supply.largestIn(rooms, slot)));
    slots = slots.filter((slot) => supply.largestIn(rooms, slot) >= size);
    if (slots.length > 0) continue;
    const someClosed = membersOf(rooms).some((room) => frame.rooms[room].seats > largest);
    const grounds = someClosed ? [...BLOCK_RULES, ...ROOM_RULES] : ROOM_CHOICE_RULES;
    const evidence = evidenceOf(frame, { papers: block.papers, rooms, rules: ['in one room', ...grounds] });
    return { kind: 'no single room', needed: size, largest, ...evidence };
  }
  return { ...block, slots: bitsOf(slots) };
}

function seatInTotal({ frame, supply }: Basis, block: Block): Block | Cause {
  const pools = poolsOf(block.demands.map(({ rooms }) => rooms)).map((rooms) => {
    const demands = confinedTo(rooms, block.demands);
    return { rooms, demands, needed: sizeOf(demands), seats: supply.bySlot(rooms) };
  });
  const slots = membersOf(block.slots);
  const fitting = slots.filter((slot) => pools.every(({ needed, seats }) => needed <= seats[slot]));
  if (fitting.length === slots.length) return block;
  if (fitting.length > 0) return { ...block, slots: bitsOf(fitting) };

  const [{ rooms, demands, seats, slot }] = slots
    .map((slot) => {
      const shortages = pools.map((pool) => ({ ...pool, slot, lacking: pool.needed - pool.seats[slot] }));
      return shortages.sort((a, b) => b.lacking - a.lacking)[0];
    })
    .sort((a, b) => a.lacking - b.lacking);
  const someClosed = seats[slot] < supply.inAll(rooms);
  return {
    kind: 'too large',
    seats: seatsFor(demands, seats[slot]),
    someClosed,
    ...evidenceOf(frame, {
      papers: block.papers,
      rooms,
      rules: someClosed ? [...BLOCK_RULES, ...ROOM_RULES] : ['same time', ...ROOM_CHOICE_RULES],
    }),
  };
}
