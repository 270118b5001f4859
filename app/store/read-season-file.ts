import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Season } from '../../core/season/model.ts';
import { SeasonFile } from './season-file.ts';

/** Reads a copy, since opening a file in an older format would change it. */
export function readSeasonFile(path: string): Season {
  const scratch = mkdtempSync(join(tmpdir(), 'sittings-'));
  try {
    const file = SeasonFile.openCopy(path, join(scratch, 'copy.sittings'));
    file.close();
    return file.season;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
