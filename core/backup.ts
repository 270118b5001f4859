// What is known of a backup without opening it, and what restoring one means.
import { z } from 'zod';
import type { Version } from './versions/version.ts';

export const backupSchema = z.object({
  id: z.string().regex(/^[\w-]+$/),
  /** Milliseconds from 1970, UTC. */
  takenAt: z.int(),
  reason: z.enum(['automatic', 'closed', 'published', 'rescued', 'restore', 'replaced', 'migration']),
  /** The file that it was taken from. Copies of a season share a `uid`, so only this tells them apart. */
  path: z.string(),
  uid: z.string(),
  /** The file's at the time, or empty for a season that was ahead of its file. */
  stamp: z.string(),
  bytes: z.int(),
  title: z.string(),
  /** As Undo would have named it. */
  lastChange: z.string().nullable(),
  exams: z.int(),
  enrolments: z.int(),
  placed: z.int(),
  /** Orals that have a period. */
  meetings: z.int(),
  versions: z.int(),
});
export type Backup = z.infer<typeof backupSchema>;

/** What has been published is never taken back. A longer history is taken only if it continues this one. */
export function fullerHistory(own: readonly Version[], other: readonly Version[]): readonly Version[] {
  const continues = own.every(({ publishedAt }, index) => publishedAt === other[index]?.publishedAt);
  return continues && other.length > own.length ? [...own, ...other.slice(own.length)] : own;
}
