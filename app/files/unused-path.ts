import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileNames } from '../../core/export/file-names.ts';

/** A title as a file name that every system accepts. */
export function fileStem(title: string): string {
  const wanted = title.trim() || 'Season';
  // The suffix after `~` tells similar IDs apart, which a title does not need.
  return fileNames([wanted]).get(wanted)!.split('~')[0];
}

/** `Winter.sittings`, or else `Winter 2.sittings`, and so on. */
export function unusedPath(folder: string, stem: string, extension = ''): string {
  let path = join(folder, stem + extension);
  for (let copy = 2; existsSync(path); copy++) path = join(folder, `${stem} ${copy}${extension}`);
  return path;
}
