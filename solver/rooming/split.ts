// Divides candidates among rooms.
import type { Booking } from '../problem.ts';

/**
 * Takes the fewest of the offered rooms, each with its free seats, and evens out a tiny remainder.
 * Undefined if they are too small.
 */
export function splitOver(
  offered: readonly Booking[],
  size: number,
  fewestSeats: number,
): Booking[] | undefined {
  const unused = offered.toSorted((a, b) => b.seats - a.seats);
  const bookings: Booking[] = [];
  let left = size;
  while (unused.length > 0 && unused[0].seats < left) {
    const emptiest = unused.shift()!;
    bookings.push({ ...emptiest });
    left -= emptiest.seats;
  }
  if (unused.length === 0) return undefined;

  // The smallest room that will do leaves the larger ones to others.
  const wanted = bookings.length === 0 ? left : Math.max(left, Math.min(fewestSeats, unused[0].seats));
  const last = { room: unused.findLast(({ seats }) => seats >= wanted)!.room, seats: left };
  for (const booking of bookings) {
    const spare = Math.max(booking.seats - fewestSeats, Math.floor((booking.seats - last.seats) / 2), 0);
    const moved = Math.min(wanted - last.seats, spare);
    booking.seats -= moved;
    last.seats += moved;
  }
  return [...bookings, last];
}
