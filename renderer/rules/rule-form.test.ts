import { expect, test } from 'vitest';
import { RuleForm } from './rule-form.svelte.ts';

test('it says what is still to be picked', () => {
  const form = new RuleForm({});
  expect(form.missing).toBe('2 exams');
  form.exams = ['MAT1'];
  expect(form.missing).toBe('1 more exam');
  form.kind = 'room closed';
  expect(form.missing).toBe('1 room and 1 period');
  form.kind = 'room to themselves';
  expect(form.missing).toBe('');
});

test('names picked for another kind are remembered, but not saved', () => {
  const form = new RuleForm({ id: 7, kind: 'only in rooms', exams: ['B', 'A'], rooms: ['Hall'] });
  form.kind = 'in order';
  expect(form.edit).toEqual({
    type: 'rule',
    row: { id: 7, kind: 'in order', exams: ['B', 'A'], rooms: [], periods: [] },
  });
  form.kind = 'only in rooms';
  expect(form.edit).toMatchObject({ row: { rooms: ['Hall'] } });
});
