import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { Bridge } from '../core/protocol.ts';
import { CHANNELS } from './window/channels.ts';

const bridge: Bridge = {
  request: (name, input) => ipcRenderer.invoke(CHANNELS.request, name, input),
  on(name, listener) {
    const forward = (_event: unknown, payload: Parameters<typeof listener>[0]): void => listener(payload);
    ipcRenderer.on(CHANNELS.event(name), forward);
    return () => void ipcRenderer.off(CHANNELS.event(name), forward);
  },
  // Only a file that the user handed over has a path, so the page cannot name one of its own.
  openDropped: (file) => ipcRenderer.invoke(CHANNELS.openDropped, webUtils.getPathForFile(file as File)),
};

contextBridge.exposeInMainWorld('sittings', bridge);
