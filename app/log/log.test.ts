import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../testing/temporary-folder.ts';
import { logCrash, logFault, startLog } from './log.ts';

test('the log stays small, and keeps the newest entries', () => {
  const folder = join(temporaryFolder(), 'logs');
  startLog(folder, '1.0.0');
  const frames = Array(12).fill('main.js:1000:10');
  for (let count = 0; count < 3000; count++) logFault('edit', { kind: 'TypeError', frames });
  logCrash('Search', { reason: 'oom', exitCode: 5 });

  expect(readdirSync(folder)).toEqual(['sittings.log', 'sittings.old.log']);
  for (const name of readdirSync(folder)) expect(statSync(join(folder, name)).size).toBeLessThan(201_000);
  expect(readFileSync(join(folder, 'sittings.log'), 'utf8')).toMatch(/Search process ended: oom, code 5\n$/);
});

test('a log that cannot be written stops nothing', () => {
  const notAFolder = join(temporaryFolder(), 'logs');
  writeFileSync(notAFolder, '');
  expect(() => startLog(notAFolder, '1.0.0')).not.toThrow();
});
