// Starts the log, and feeds it the faults that no request is waiting for.
import { app, shell } from 'electron';
import { existsSync } from 'node:fs';
import { constants } from 'node:os';
import { join } from 'node:path';
import { InputError } from '../../core/errors.ts';
import { faultOf } from '../../core/fault.ts';
import { logCrash, logFault, logFile, startLog } from './log.ts';

export function watchFaults(): void {
  startLog(join(app.getPath('userData'), 'logs'), app.getVersion());
  // A monitor leaves Electron to show its own message as well.
  process.on('uncaughtExceptionMonitor', (error) => logFault('uncaught', faultOf(error)));
  process.on('unhandledRejection', (error) => logFault('uncaught', faultOf(error)));
  app.on('render-process-gone', (_event, _contents, details) => logCrash('Window', details));
  app.on('child-process-gone', (_event, details) => {
    // Every search is ended like this, once it has answered.
    if (details.reason === 'clean-exit' || details.exitCode === constants.signals.SIGTERM) return;
    logCrash(details.name === 'Sittings search' ? 'Search' : details.type, details);
  });
}

/** In the file manager, from where it can be opened, or attached to a message. */
export function showLog(): void {
  const file = logFile();
  if (!file || !existsSync(file))
    throw new InputError(`There is no log: ${file} was removed, or could not be written.`);
  shell.showItemInFolder(file);
}
