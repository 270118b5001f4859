import { expect, test } from 'vitest';
import { sharedPrefix } from './shared-prefix.ts';

test.each([
  ['Pope A13|Pope A14', 'Pope'],
  ['TRENT-B46|TRENT-HALL', 'TRENT'],
  ['Old Library Room 1|Old Library Room 2', 'Old Library'],
  ['LT1|LT12', 'LT'],
  ['Sports Hall|Science Annexe', ''],
  ['Art 1|Arts 2', ''],
  ['Room 1|Room 2', ''],
  ['Great Hall', ''],
])('%s share "%s"', (names, prefix) => {
  expect(sharedPrefix(names.split('|'))).toBe(prefix);
});
