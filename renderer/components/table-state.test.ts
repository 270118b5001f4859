import { expect, test } from 'vitest';
import { countColumn, type Column } from './table-rows.ts';
import { TableState } from './table-state.svelte.ts';

const rows = [
  { name: 'Room 10', seats: 9 },
  { name: 'Salle Émile', seats: 1200 },
  { name: 'Room 2', seats: 80 },
];
const columns: Column<(typeof rows)[number]>[] = [
  { title: 'Room', text: ({ name }) => name },
  countColumn('Seats', ({ seats }) => seats),
];
const newTable = () => new TableState(() => ({ rows, columns }), { column: 0, descending: false });
const names = (shown: readonly { name: string }[]) => shown.map(({ name }) => name);

test('numbers inside names sort by value', () => {
  expect(names(newTable().shown)).toEqual(['Room 2', 'Room 10', 'Salle Émile']);
});

test('a count sorts as a number, and the other way on a second press', () => {
  const table = newTable();
  table.sortBy(1);
  expect(table.shown.map(({ seats }) => seats)).toEqual([9, 80, 1200]);
  table.sortBy(1);
  expect(table.shown.map(({ seats }) => seats)).toEqual([1200, 80, 9]);
});

test('an optional column is left out while it is empty, and the others keep their indexes', () => {
  const shownIndexes = (text: (typeof columns)[number]['text']) =>
    new TableState(
      () => ({ rows, columns: [{ title: 'Note', text, isOptional: true }, ...columns] }),
      null,
    ).shownColumns.map(([index]) => index);
  expect(shownIndexes(() => '')).toEqual([1, 2]);
  expect(shownIndexes(({ seats }) => (seats > 100 ? 'Large' : ''))).toEqual([0, 1, 2]);
});

test('a search needs every word, in any column, case or accent', () => {
  const table = newTable();
  table.query = 'emile SALLE';
  expect(names(table.shown)).toEqual(['Salle Émile']);
  table.query = '80 room';
  expect(names(table.shown)).toEqual(['Room 2']);
});

test('a search narrows as it is typed, and widens as it is deleted', () => {
  const table = newTable();
  const counts = ['room', 'room 1', 'room 1x', 'room 1', 'l', ''].map((query) => {
    table.query = query;
    return table.shown.length;
  });
  expect(counts).toEqual([2, 1, 0, 1, 1, 3]);
});

test('a ticked row that a search hides is not offered for removal', () => {
  const table = newTable();
  table.toggleAll();
  table.toggle(rows[0]);
  table.query = 'room';
  expect(names(table.ticked)).toEqual(['Room 2']);
  expect(table.allTicked).toBe(false);
});

test('the cursor stays on a row that is shown', () => {
  const table = newTable();
  table.cursor = 99;
  expect(table.cursor).toBe(2);
  table.query = 'salle';
  expect(table.cursor).toBe(0);
});
