import { expect, test } from 'vitest';
import { makeRoom } from '../../../core/season/model.ts';
import { RoomForm } from './room-form.svelte.ts';

const formOf = (seats: number) =>
  new RoomForm(makeRoom({ name: 'Hall', seats, plan: { rows: 4, columns: 3, blocked: ['B4'] } }));

test('seats that fill the plan follow it up and down', () => {
  const form = formOf(11);
  form.setBlocked('A1', true);
  expect(form.seats).toBe(10);
  form.rows = 5;
  expect(form.seats).toBe(13);
});

test('a size that is half typed loses neither seats nor blocked desks', () => {
  const form = formOf(8);
  form.rows = 1;
  expect([form.seats, form.plan?.blocked]).toEqual([3, []]);
  form.rows = 12;
  expect([form.seats, form.plan?.blocked]).toEqual([8, ['B4']]);
});

test('a first plan holds the seats, and taking it away leaves them', () => {
  const form = new RoomForm(makeRoom({ name: 'Hall', seats: 97 }));
  form.hasPlan = true;
  expect(form.row).toMatchObject({ seats: 97, plan: { rows: 11, columns: 9 } });
  form.hasPlan = false;
  expect(form.row).toMatchObject({ seats: 97, plan: null });
});
