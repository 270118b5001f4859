import { expect, test } from 'vitest';
import { makeRoom } from '../season/model.ts';
import { parseRoomList } from './room-list.ts';

test('typed rooms', () => {
  expect(
    parseRoomList('Great Hall, 250\n\nRoom 101 40\nLab 2, East wing, 18, computer\nGym;1,200\nB12,300'),
  ).toEqual([
    makeRoom({ name: 'Great Hall', seats: 250, kind: '' }),
    makeRoom({ name: 'Room 101', seats: 40, kind: '' }),
    makeRoom({ name: 'Lab 2, East wing', seats: 18, kind: 'computer' }),
    makeRoom({ name: 'Gym', seats: 1200, kind: '' }),
    makeRoom({ name: 'B12', seats: 300, kind: '' }),
  ]);
});

test.each(['Lab 3 - 25 seats', 'Lab 3 – 25', 'Lab 3: 25', 'Lab 3 (25 seats)'])('%j names Lab 3', (line) => {
  expect(parseRoomList(line)).toEqual([makeRoom({ name: 'Lab 3', seats: 25 })]);
});

test('rooms pasted with their headings, in any order', () => {
  expect(parseRoomList('Capacity\tBuilding\tRoom\r\n30\tB1\t0101\r\n')).toEqual([
    makeRoom({ name: '0101', seats: 30, building: 'B1' }),
  ]);
});

test.each([
  ['Hall, 10\nRoom 101', 'Line 2: "Room 101" is not a room with its seats'],
  ['Hall, many', 'Line 1: "many" is not a number of seats'],
  ['Hall, -5', 'Line 1: "-5" is not a number of seats'],
  ['Hall, 10\nhall, 20', 'Line 2: "hall" is listed twice'],
  ['Hall, 1,200', 'can be read in two ways'],
  ['Hall\t2\t120', 'more than a name, seats and a kind'],
])('%j is refused', (text, message) => {
  expect(() => parseRoomList(text)).toThrow(message);
});
