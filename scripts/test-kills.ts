// The kill test at full length: `npm run test:kills -- --count 200 --seed 1`.
import { parseArgs } from 'node:util';
import { exitWith, run } from './run.ts';

await exitWith(async () => {
  const { count, seed } = parseArgs({
    options: { count: { type: 'string', default: '200' }, seed: { type: 'string', default: '1' } },
  }).values;
  if (![count, seed].every((text) => /^\d+$/.test(text)))
    throw new Error('--count and --seed take whole numbers.');
  const env = { ...process.env, SITTINGS_KILLS: count, SITTINGS_SEED: seed };
  return run(process.execPath, ['scripts/test-electron.ts', 'kills'], { env });
});
