import { expect, test } from 'vitest';
import { faultOf, faultSchema } from './fault.ts';

function errorWith(message: string, ...frames: string[]) {
  const stack = [`TypeError: ${message}`, ...frames.map((frame) => `    at ${frame}`)].join('\n');
  return Object.assign(new TypeError(message), { stack });
}

test('a frame keeps its file, line and column, but no folder and no function', () => {
  const error = errorWith(
    'No seat for Ann Marked',
    'Object.Marked [as S1234] (file:///C:/Users/Ann%20Marked/Apps%20(x86)/app/main.js:120:7)',
    'Array.map (<anonymous>)',
    'async sittings://app/assets/index-B_x1.js:3:4567',
    'open (node:internal/fs/promises:639:25)',
  );
  expect(faultSchema.parse(faultOf(error))).toEqual({
    kind: 'TypeError',
    frames: ['main.js:120:7', 'index-B_x1.js:3:4567', 'node:internal/fs/promises:639:25'],
  });
});

test('a message that looks like a frame is not taken for one, even after it was reworded', () => {
  const error = errorWith('Bad cell\n    at Marked.js:12:34', 'main.js:1:2');
  expect(faultOf(error).frames).toEqual(['main.js:1:2']);
  error.message = 'Reworded';
  expect(faultOf(error).frames).toEqual([]);
});

test('the frames of a cause come first', () => {
  const error = Object.assign(errorWith('Outer', 'main.js:1:2'), {
    cause: errorWith('Inner', 'search.js:3:4'),
  });
  expect(faultOf(error).frames).toEqual(['search.js:3:4', 'main.js:1:2']);
});

test('only a system’s code is kept, the cause’s if need be', () => {
  expect(faultOf(new Error('', { cause: { code: 'ENOSPC' } })).code).toBe('ENOSPC');
  expect(faultOf(Object.assign(errorWith(''), { name: 'Ann', code: 'E1234' }))).toEqual({
    kind: 'Error',
    frames: [],
  });
  expect(faultOf('Ann Marked')).toEqual({ kind: 'UnknownError', frames: [] });
});

test.each([{ kind: 'Ann Marked' }, { code: 'S1234' }, { frames: ['Ann Marked main.js:1:2'] }])(
  'the window cannot report %o',
  (part) => expect(faultSchema.safeParse({ kind: 'Error', frames: [], ...part }).success).toBe(false),
);
