// Thousands of files as a folder or a zip, which appears only once every one of them is in it.
import { Zip } from 'fflate';
import { closeSync, fsyncSync, mkdirSync, openSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../core/errors.ts';
import { discard, move } from '../files/patiently.ts';
import { temporaryBeside } from '../files/temporary.ts';
import { explainingWriteFailures, replaceFile } from '../files/write-whole.ts';
import { pause, type Task } from './task.ts';
import { zlibEntry } from './zlib-entry.ts';

export interface NamedFile {
  /** Safe on every system and unlike the others, as `fileNames` makes it. */
  fileName: string;
  content: string | Uint8Array;
}

/** Made one at a time, so that they are never all in memory. */
export interface ManyFiles {
  count: number;
  files: Iterable<NamedFile> | AsyncIterable<NamedFile>;
}

const MILLISECONDS_BETWEEN_PAUSES = 50;
/** The limits of the zip format that every system opens, less room for its index. */
const ZIP_LIMITS = { files: 0xffff, bytes: 4_200_000_000 };
const TOO_BIG = 'That is more than one zip can hold. Save the files in a folder instead.';

async function writeEach(
  { count, files }: ManyFiles,
  task: Task,
  write: (file: NamedFile) => void,
): Promise<void> {
  let done = 0;
  let lastPause = performance.now();
  task.onProgress?.({ done, total: count });
  for await (const file of files) {
    write(file);
    done++;
    if (done === count || performance.now() - lastPause > MILLISECONDS_BETWEEN_PAUSES) {
      task.onProgress?.({ done, total: count });
      await pause(task);
      lastPause = performance.now();
    }
  }
}

export function writeFolder(folder: string, many: ManyFiles, task: Task = {}): Promise<void> {
  return explainingWriteFailures(folder, async () => {
    const staging = temporaryBeside(folder);
    mkdirSync(staging);
    try {
      // Should a file system ever take two names for one, `wx` fails instead of losing somebody's file.
      await writeEach(many, task, ({ fileName, content }) =>
        writeFileSync(join(staging, fileName), content, { flag: 'wx' }),
      );
      move(staging, folder);
    } finally {
      await discard(staging);
    }
  });
}

export async function writeZip(path: string, many: ManyFiles, task: Task = {}): Promise<void> {
  if (many.count > ZIP_LIMITS.files) throw new InputError(TOO_BIG);
  await replaceFile(path, async (temporary) => {
    const descriptor = openSync(temporary, 'w');
    const chunks: Uint8Array[] = [];
    const zip = new Zip((error, chunk) => {
      if (error) throw error;
      chunks.push(chunk);
    });
    let size = 0;
    const flush = (): void => {
      const bytes = Buffer.concat(chunks.splice(0));
      size += bytes.length;
      if (size > ZIP_LIMITS.bytes) throw new InputError(TOO_BIG);
      writeFileSync(descriptor, bytes);
    };
    try {
      await writeEach(many, task, ({ fileName, content }) => {
        const entry = zlibEntry(fileName);
        zip.add(entry);
        entry.push(typeof content === 'string' ? Buffer.from(content) : content, true);
        flush();
      });
      zip.end();
      flush();
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
  });
}
