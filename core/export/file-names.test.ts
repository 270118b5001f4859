import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fileNames } from './file-names.ts';

test.each(['00410001', 's-12_a.b', 'AB 12', 'Zoë', '学生1', 'CONNOR'])('%s is its own name', (id) => {
  expect(fileNames([id, 'other']).get(id)).toBe(id);
});

test.each([
  ['2K26/A1/10', '2K26_A1_10'],
  ['..', '__'],
  ['CON', '_CON'],
  ['nul.txt', '_nul.txt'],
])('%s becomes %s and a suffix, whoever else is there', (id, stem) => {
  const name = fileNames([id]).get(id);
  expect(name).toMatch(new RegExp(`^${stem}~[0-9a-f]{8}$`));
  expect(fileNames([stem, id, '2K26:A1:10']).get(id)).toBe(name);
});

test('no two names are alike to any file system, and each is safe on all', () => {
  const pieces = ['a', 'A', '/', '\\', '_', '.', ' ', '~', '\0', 'é', 'e\u0301', 'con', '😀'.repeat(40)];
  const id = fc
    .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 3 })
    .map((parts) => parts.join(''));
  fc.assert(
    fc.property(fc.uniqueArray(id, { minLength: 40, maxLength: 80 }), (ids) => {
      const names = [...fileNames(ids).values()].map((name) => `${name}.ics`);
      expect(new Set(names.map((name) => name.normalize().toLowerCase())).size).toBe(ids.length);
      expect(
        names.filter((name) => /[/\\\0]|^[. ]|^con *\./i.test(name) || Buffer.byteLength(name) > 255),
      ).toEqual([]);
    }),
    { seed: 2027 },
  );
});
