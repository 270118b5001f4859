// Runs and their results, kept as JSON lines so that an interrupted benchmark can go on.
import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { InputError } from '../core/errors.ts';
import type { Method } from '../solver/colouring/methods.ts';

export interface Run {
  instance: string;
  /** Whether the aim is the fewest periods, not the instance's own score. */
  fewest?: boolean;
  method?: Method;
  seconds: number;
  threads: number;
  seed: number;
}

export interface Result extends Run {
  /** The judge's figure, or null if it found a fault. */
  score: number | null;
  firstValidSeconds?: number;
  peakMegabytes: number;
  splitExams?: number;
  lowerBound?: number;
  reachedSeconds?: number;
}

/** The same for identical runs, whichever table wants them. */
export function nameOf({ instance, fewest, method, seconds, threads, seed }: Run): string {
  return [instance, fewest && 'fewest', method, `${seconds} s`, `threads ${threads}`, `seed ${seed}`]
    .filter(Boolean)
    .join(', ');
}

export class Results {
  private readonly byName = new Map<string, Result>();
  private readonly path: string | undefined;

  /** Without a path, nothing is kept. */
  constructor(path?: string) {
    this.path = path;
    const lines = path && existsSync(path) ? readFileSync(path, 'utf8').split('\n') : [];
    lines.forEach((line, index) => {
      if (line.trim() === '') return;
      try {
        const result = JSON.parse(line) as Result;
        this.byName.set(nameOf(result), result);
      } catch (error) {
        throw new InputError(`${path}: line ${index + 1} is not a result. Delete it to repeat its run.`, {
          cause: error,
        });
      }
    });
  }

  get(run: Run): Result | undefined {
    return this.byName.get(nameOf(run));
  }

  add(result: Result): void {
    this.byName.set(nameOf(result), result);
    if (this.path) appendFileSync(this.path, `${JSON.stringify(result)}\n`);
  }
}
