import { InputError } from '../../core/errors.ts';

const CAUSES: Record<string, string | undefined> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'This is a folder. Name a file in it instead.',
  EACCES: 'You do not have permission to read the file.',
  EPERM: 'You do not have permission to read the file.',
  EBUSY: 'The file is in use. Close it in Excel or wherever it is open, and try again.',
};

/** Names the file, and puts the system's failures into plain words. */
export function readFailure(path: string, error: unknown): InputError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new InputError(`${path}: ${CAUSES[code] ?? message}`, { cause: error });
}
