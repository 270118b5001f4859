import { z } from 'zod';

/** Like `z.array`, which copies each item and is too slow for a million. */
export function longList<Item>(isItem: (value: unknown) => boolean): z.ZodType<Item[]> {
  return z.custom<Item[]>((list) => Array.isArray(list) && list.every(isItem));
}
