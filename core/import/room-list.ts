// Rooms as they are typed into a box or pasted from Excel: a name, the seats and perhaps a kind.
import { InputError } from '../errors.ts';
import { makeRoom, type Room } from '../season/model.ts';
import { cleanCell } from './sheet.ts';
import { nameKey } from './values/identifiers.ts';
import { parseSeats } from './values/numbers.ts';
import { furnitureIn } from './words/furniture.ts';
import { headingOf } from './words/headings.ts';
import { roomRoleHeaded } from './words/rooms.ts';

const EXAMPLE = 'Write a name and a number of seats, such as "Great Hall, 250".';

export function parseRoomList(text: string): Room[] {
  const rooms = new Map<string, Room>();
  let order: number[] | undefined;
  text.split(/\r\n?|\n/).forEach((line, index) => {
    if (cleanCell(line) === '') return;
    try {
      const cells = splitLine(line);
      const header = columnOrder(cells);
      if (header) order = header;
      if (header || furnitureIn(cells[0]) === 'total') return;
      const [name, seats, kind, building] = order?.map((column) => cells[column] ?? '') ?? [];
      const room = order ? { ...roomFrom([name, seats, kind], line), building } : roomFrom(cells, line);
      if (rooms.has(nameKey(room.name))) throw new InputError(`"${room.name}" is listed twice.`);
      rooms.set(nameKey(room.name), room);
    } catch (error) {
      throw error instanceof InputError ? new InputError(`Line ${index + 1}: ${error.message}`) : error;
    }
  });
  return [...rooms.values()];
}

function splitLine(line: string): string[] {
  const separator = ['\t', ';'].find((each) => line.includes(each));
  if (separator) return line.split(separator).map(cleanCell);
  if (/,\d{3}\b/.test(line) && /[\s,]\d{1,2},\d{3}\s*(,\D*)?$/.test(line))
    throw new InputError(
      `"${line.trim()}" can be read in two ways. Put a space after the comma that ends the name, and none in the number.`,
    );
  // The seats are the last number, since a name may hold numbers and commas of its own.
  const withCommas = /^(.+),\s*(\d+)(?: seats)?\s*(?:,([^,]*))?$/.exec(line);
  const parts = withCommas ?? /^([^,]+?)(?:\s*[-–—=]\s+|[\s:]+)\(?(\d+)(?: seats)?\)?\s*$/.exec(line);
  if (!parts) return line.split(',').map(cleanCell);
  // "Room 101" is a room that lacks its seats.
  if (!withCommas && headingOf(parts[1]) === 'room' && !/\d/.test(parts[1])) return [cleanCell(line)];
  return [parts[1], parts[2], parts.at(3) ?? ''].map((cell) => cleanCell(cell).replace(/^"(.*)"$/, '$1'));
}

/** Where a header row has the name, the seats, the kind and the building. */
function columnOrder(cells: string[]): number[] | undefined {
  const headings = cells.map(headingOf);
  const name = headings.includes('room') ? headings.indexOf('room') : headings.indexOf('name');
  const kind = headings.findIndex((heading) => heading === 'kind' || heading === 'roomKind');
  const examSeats = cells.findIndex((cell, column) => headings[column] === 'seats' && /exam/i.test(cell));
  const seats = examSeats < 0 ? headings.indexOf('seats') : examSeats;
  const building = cells.map(roomRoleHeaded).indexOf('building');
  return name >= 0 && seats >= 0 ? [name, seats, kind, building] : undefined;
}

function roomFrom([name = '', seats = '', kind = '', ...rest]: string[], line: string): Room {
  if (name === '' || seats === '')
    throw new InputError(`"${line.trim()}" is not a room with its seats. ${EXAMPLE}`);
  if (rest.some(Boolean) || /^\d+$/.test(kind))
    throw new InputError(
      `"${line.trim()}" has more than a name, seats and a kind. Paste the row of headings too.`,
    );
  return makeRoom({ name, seats: parseSeats(seats), kind });
}
