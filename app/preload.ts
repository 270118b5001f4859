import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { Answer, Bridge } from '../core/protocol.ts';
import { CHANNELS } from './window/channels.ts';

/** The answer comes as an event, under a ticket that no earlier page can have used. */
async function ask<Value>(channel: string, ...args: unknown[]): Promise<Answer<Value>> {
  const ticket = crypto.randomUUID();
  const answer = new Promise<Answer<Value>>((resolve) =>
    ipcRenderer.once(CHANNELS.answer(ticket), (_event, sent) => resolve(sent)),
  );
  await ipcRenderer.invoke(channel, ticket, ...args);
  return answer;
}

const bridge: Bridge = {
  request: (name, input) => ask(CHANNELS.request, name, input),
  on(name, listener) {
    const forward = (_event: unknown, payload: Parameters<typeof listener>[0]): void => listener(payload);
    ipcRenderer.on(CHANNELS.event(name), forward);
    return () => void ipcRenderer.off(CHANNELS.event(name), forward);
  },
  // Only a file that the user handed over has a path, so the page cannot name one of its own.
  openDropped: (file) => ask(CHANNELS.openDropped, webUtils.getPathForFile(file as File)),
};

contextBridge.exposeInMainWorld('sittings', bridge);
