import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../testing/temporary-folder.ts';

const FILES = {
  'ring.col': 'p edge 5 5\ne 1 2\ne 2 3\ne 3 4\ne 4 5\ne 5 1\n',
  'three.stu': '1 2 3\n1\n',
  'bad.stu': '1 2\n3 four\n',
  'any.exam': '',
};

function bench(...args: string[]) {
  const cwd = temporaryFolder();
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(cwd, name), text);
  const command = [join(import.meta.dirname, 'main.ts'), 'bench', '--out=out', '--threads=2', ...args];
  const result = spawnSync(process.execPath, command, { cwd, encoding: 'utf8' });
  const out = join(cwd, 'out');
  return { ...result, solution: existsSync(out) ? readFileSync(out, 'utf8') : undefined };
}

test('an odd ring takes three colours, which is proved, so a long budget is not used', () => {
  const { status, stdout, solution } = bench('ring.col', '--seconds=3600');
  expect([status, solution]).toEqual([0, '1 0\n2 1\n3 0\n4 1\n5 2\n']);
  expect(stdout).toMatch(/Periods: 3 \(optimal\)\n[^]*First valid: [\d.]+ s\nPeak memory: \d+ MB/);
});

test('three exams of one student are spread as well as they can be, in the same way every time', () => {
  const run = () => bench('three.stu', '--periods=5', '--iterations=20000');
  const { status, stdout, solution } = run();
  // Periods 0, 2 and 4 cost 8 + 8 + 2, and there are two students.
  expect([status, stdout.split('\n')[0]]).toEqual([0, 'Score: 9']);
  expect(run().solution).toBe(solution);
});

test.each([
  ['ring.col', /proved impossible with 2: at least 3/, 4],
  ['three.stu', /1 exam could not be placed/, 2],
])('%s in two periods gives status 1 and the partial result', (file, message, placed) => {
  const { status, stderr, solution } = bench(file, '--periods=2', '--iterations=5000');
  expect([status, stderr, solution?.match(/\n/g)?.length]).toEqual([
    1,
    expect.stringMatching(message),
    placed,
  ]);
});

test.each([
  [['three.stu'], /three\.stu: .*--periods N or --fewest/],
  [['bad.stu', '--fewest'], /bad\.stu: line 2: .*"four"/],
  [['any.exam', '--fewest'], /lists its own periods/],
  [['absent.col'], /absent\.col: There is no such file/],
  [['three.stu', '--periods=3', '--method=rlf'], /--method is only for --fewest/],
  [['ring.col', '--seconds=1', '--iterations=1'], /cannot be used with/],
  [['ring.col', '--out=ring.col'], /would replace it/],
  [['ring.col', '--out=absent/out'], /its folder does not exist/],
])('%j gives status 2 and writes nothing', (args, message) => {
  expect(bench(...args)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
    solution: undefined,
  });
});
