// Starts the app with both of its network stacks recorded from the start: Chromium's and Node's.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { RunningApp } from './launch.ts';

export interface Traffic {
  /** The events of Chromium's net log that are steps towards a connection, with their details. */
  chromium: string[];
  /** Such as `utility TCPWRAP`. */
  node: string[];
  /** The kinds of process and thread in which Node was watched. */
  watched: string[];
}

const TOWARDS_A_CONNECTION =
  /REQUEST|URL|HTTP_STREAM|SOCKET|TCP|UDP|HOST_RESOLVER|DNS_TRANSACTION|PAC_|WPAD|PROXY_RESOLUTION/;

export async function launchWatched(launch: (...args: string[]) => Promise<RunningApp>, folder: string) {
  const [netLog, socketsLog] = [join(folder, 'net-log.json'), join(folder, 'sockets.txt')];
  const command = process.env.SITTINGS_COMMAND!;
  const parts = JSON.parse(command) as string[];
  process.env.SITTINGS_COMMAND = JSON.stringify(parts.with(-1, wrapApp(parts.at(-1)!, folder, socketsLog)));
  const app = await launch(`--log-net-log=${netLog}`).finally(() => (process.env.SITTINGS_COMMAND = command));

  /** Closes the app, which completes the net log. */
  async function traffic(): Promise<Traffic> {
    await app.close();
    const lines = [...new Set(readFileSync(socketsLog, 'utf8').trim().split('\n'))].sort();
    return {
      chromium: netLogEvents(netLog).filter((event) => TOWARDS_A_CONNECTION.test(event.split(' ')[0])),
      node: lines.filter((line) => !line.endsWith(' watched')),
      watched: lines.filter((line) => line.endsWith(' watched')).map((line) => line.split(' ')[0]),
    };
  }
  return { app, traffic };
}

/** A folder that Electron can start, which loads the watcher and then the real app. */
function wrapApp(buildFolder: string, folder: string, socketsLog: string): string {
  const manifest = JSON.parse(readFileSync(join(buildFolder, 'package.json'), 'utf8'));
  const watcher = join(import.meta.dirname, 'node-sockets.mjs');
  const main = `
    import { utilityProcess } from 'electron';
    process.env.SOCKETS_LOG = ${JSON.stringify(socketsLog)};
    const { fork } = utilityProcess;
    utilityProcess.fork = (path, args, options) =>
      fork(${JSON.stringify(watcher)}, args, { ...options, env: { ...process.env, WATCHED_SCRIPT: path } });
    await import(${JSON.stringify(pathToFileURL(watcher))});
    await import(${JSON.stringify(pathToFileURL(join(buildFolder, manifest.main)))});`;
  const wrapper = join(folder, 'watched');
  mkdirSync(wrapper);
  writeFileSync(join(wrapper, 'main.mjs'), main);
  writeFileSync(join(wrapper, 'package.json'), JSON.stringify({ ...manifest, main: 'main.mjs' }));
  return wrapper;
}

function netLogEvents(path: string): string[] {
  const { constants, events } = JSON.parse(readFileSync(path, 'utf8'));
  const names = new Map(Object.entries(constants.logEventTypes).map(([name, type]) => [type, name]));
  return events.map(({ type, params = {} }) => `${names.get(type)} ${JSON.stringify(params)}`);
}
