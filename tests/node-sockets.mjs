// Loaded before the app's own code, in the main process and in each process and thread that it starts. It notes,
// in the file that SOCKETS_LOG names, every socket, name look-up and other program that Node is asked for.
import { createHook } from 'node:async_hooks';
import { appendFileSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { pathToFileURL } from 'node:url';
import threads from 'node:worker_threads';

const { SOCKETS_LOG, WATCHED_SCRIPT } = process.env;
const place = threads.isMainThread ? process.type : 'thread';
const note = (event) => appendFileSync(SOCKETS_LOG, `${place} ${event}\n`);

note('watched');
createHook({
  init(_id, type) {
    if (/TCP|UDP|TLS|QUIC|GETADDRINFO|GETNAMEINFO|QUERYWRAP|PROCESSWRAP/.test(type)) note(type);
  },
}).enable();

threads.Worker = class extends threads.Worker {
  constructor(script, options) {
    super(new URL(import.meta.url), { ...options, env: { ...process.env, WATCHED_SCRIPT: String(script) } });
  }
};
syncBuiltinESMExports();

if (WATCHED_SCRIPT)
  await import(WATCHED_SCRIPT.startsWith('file:') ? WATCHED_SCRIPT : pathToFileURL(WATCHED_SCRIPT));
