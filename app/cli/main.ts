import { Command, CommanderError } from 'commander';
import { InputError } from '../../core/errors.ts';
import manifest from '../../package.json' with { type: 'json' };
import { EXIT_STATUS } from './exit-status.ts';
import { tuneNode } from './tune-node.ts';

tuneNode();

// Node's own status for a crash is 1, which here promises that results were written.
process.on('uncaughtException', (error) => {
  console.error('Sittings failed unexpectedly.', error);
  process.exit(EXIT_STATUS.failed);
});

const VERBS = {
  read: async () => (await import('./read.ts')).addReadCommand,
  schedule: async () => (await import('./schedule.ts')).addScheduleCommand,
  meetings: async () => (await import('./meetings.ts')).addMeetingsCommand,
  bench: async () => (await import('./bench.ts')).addBenchCommand,
};

const program = new Command('sittings')
  .description(manifest.description)
  .version(manifest.version)
  .exitOverride();

// Only the verb that was asked for is loaded, so that none pays for another's libraries. Help needs them all.
const asked = process.argv[2];
const needsAll = !Object.hasOwn(VERBS, asked) && asked !== '--version';
for (const [verb, load] of Object.entries(VERBS)) if (verb === asked || needsAll) (await load())(program);

// A reader that has seen enough, such as `head`, is not a failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof InputError) console.error(error.message);
  // Commander has printed its own message, or the help that was asked for.
  else if (!(error instanceof CommanderError)) throw error;
  const wasHelp = error instanceof CommanderError && error.exitCode === 0;
  process.exitCode = wasHelp ? EXIT_STATUS.done : EXIT_STATUS.badInput;
}
