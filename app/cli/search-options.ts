import { type Command, InvalidArgumentError, Option } from 'commander';
import { availableParallelism } from 'node:os';

export function addSearchOptions(command: Command): Command {
  return command
    .addOption(secondsOption('how long to search', 30))
    .option('--threads <n>', 'how many cores to use', wholeNumberFrom(1, 256), availableParallelism())
    .addOption(seedOption());
}

export function secondsOption(help: string, usual: number): Option {
  return new Option('--seconds <n>', help).argParser(numberFrom(0.1, 86_400)).default(usual);
}

export function seedOption(): Option {
  return new Option('--seed <n>', 'where the random choices start')
    .argParser(wholeNumberFrom(0, 2 ** 32 - 1))
    .default(1);
}

export function timeZoneOption(): Option {
  return new Option(
    '--time-zone <name>',
    "such as Europe/London (default: the season's, or else this computer's)",
  );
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
