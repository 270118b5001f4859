import { expect, test } from 'vitest';
import { KERNEL_CODE } from '../solver/search/kernel/kernel-code.ts';
import { assembleKernel } from './assemble-kernel.ts';

test('the committed kernel is what its source assembles to; if not, run `npm run kernel`', async () => {
  expect(KERNEL_CODE).toEqual(await assembleKernel());
});
