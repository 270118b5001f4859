import { InvalidArgumentError, type Command } from 'commander';
import { availableParallelism } from 'node:os';

export function addSearchOptions(command: Command): Command {
  return command
    .option('--seconds <n>', 'how long to search', numberFrom(0.1, 86_400), 30)
    .option('--threads <n>', 'how many cores to use', wholeNumberFrom(1, 256), availableParallelism())
    .option('--seed <n>', 'where the random choices start', wholeNumberFrom(0, 2 ** 32 - 1), 1);
}

export function numberFrom(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = text.trim() === '' ? NaN : Number(text);
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Give a number from ${least} to ${most}.`);
  };
}

export function wholeNumberFrom(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = numberFrom(least, most)(text);
    if (Number.isInteger(value)) return value;
    throw new InvalidArgumentError('Give a whole number.');
  };
}
