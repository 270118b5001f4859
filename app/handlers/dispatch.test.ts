import { expect, test } from 'vitest';
import { InputError } from '../../core/errors.ts';
import { encodeJson } from '../../core/season/encoded.ts';
import { dispatch, type Handlers } from './dispatch.ts';

const handlers = {
  search: ({ seconds }) => ({ unplaced: [], elapsedSeconds: seconds }),
  edit: (edit) => edit,
  undo: () => {
    throw new InputError('Open a season first.');
  },
} satisfies Partial<Handlers> as unknown as Handlers;

test('a valid request reaches its handler', async () => {
  const value = { unplaced: [], elapsedSeconds: 5 };
  expect(await dispatch(handlers, 'search', { seconds: 5 })).toEqual({ ok: true, value });
});

test('an edit may come as the bytes of its JSON', async () => {
  const value = { type: 'keepDraft', name: 'Zoë’s' };
  expect(await dispatch(handlers, 'edit', encodeJson(value))).toEqual({ ok: true, value });
});

test.each([
  ['edit', encodeJson({ type: 'keepDraft', name: 7 }), 'The value given for "name" cannot be used.'],
  ['search', { seconds: -1 }, 'The value given for "seconds" cannot be used.'],
  ['constructor', undefined, 'There is no request called constructor.'],
  ['undo', undefined, 'Open a season first.'],
])('%s is refused with its cause', async (name, input, message) => {
  expect(await dispatch(handlers, name, input)).toEqual({
    ok: false,
    message: expect.stringContaining(message),
  });
});
