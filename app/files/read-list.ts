import { readFileSync } from 'node:fs';
import type { ZodType } from 'zod';

/** For a JSON list that is only a convenience: one that is absent or damaged reads as empty. */
export function readListOrEmpty<Item>(path: string, schema: ZodType<Item>): Item[] {
  try {
    return schema.array().parse(JSON.parse(readFileSync(path, 'utf8')));
  } catch {
    return [];
  }
}
