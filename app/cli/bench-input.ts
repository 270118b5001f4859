// Reads a benchmark instance, and settles what the options mean for its format.
import { readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { InputError } from '../../core/errors.ts';
import { dimacsInstance } from '../../core/instances/dimacs.ts';
import type { Instance } from '../../core/instances/instance.ts';
import { itc2007Instance } from '../../core/instances/itc2007.ts';
import { torontoInstance } from '../../core/instances/toronto.ts';
import type { SearchOptions } from '../../core/schedule/search-types.ts';
import type { Method } from '../../solver/colouring/methods.ts';
import { readFailure } from '../files/read-failure.ts';
import { isSameFile } from '../files/same-file.ts';

export interface BenchOptions extends SearchOptions {
  out: string;
  iterations?: number;
  periods?: number;
  fewest?: boolean;
  method?: Method;
}

export interface Loaded {
  instance: Instance;
  /** Only clashes count, so it goes to the colouring methods. */
  isColouring: boolean;
}

export function loadInstance(path: string, options: BenchOptions): Loaded {
  try {
    const loaded = parse(extname(path).toLowerCase(), readFileSync(path, 'utf8'), options);
    if (options.method && !loaded.isColouring) throw new InputError('--method is only for --fewest.');
    if (isSameFile(path, options.out))
      throw new InputError('the solution would replace it. Give another file with --out.');
    return loaded;
  } catch (error) {
    throw error instanceof InputError || (error as NodeJS.ErrnoException).code
      ? readFailure(path, error)
      : error;
  }
}

function parse(extension: string, text: string, { periods, fewest = false }: BenchOptions): Loaded {
  switch (extension) {
    case '.stu':
      if (!periods && !fewest)
        throw new InputError(
          'a Toronto file does not say how many periods there are. Give --periods N or --fewest.',
        );
      return { instance: torontoInstance(text, periods ?? 1), isColouring: fewest };
    case '.col':
      return { instance: dimacsInstance(text, 1), isColouring: true };
    case '.exam':
      if (periods || fewest)
        throw new InputError('an ITC 2007 file lists its own periods. Leave out --periods and --fewest.');
      return { instance: itc2007Instance(text), isColouring: false };
    default:
      throw new InputError('its name must end in .stu (Toronto), .exam (ITC 2007) or .col (DIMACS).');
  }
}
