// The entry of Electron's main process: one window, with one season open in it.
import { app, Menu } from 'electron';
import { join } from 'node:path';
import type { RunningApp } from './run-app.ts';
import { WINDOW_ORIGIN } from './window/addresses.ts';
import { onHandOver, seasonAtStart } from './window/hand-over.ts';
import { answerRequests } from './window/ipc.ts';
import { lockDown } from './window/lock-down.ts';
import { createMainWindow } from './window/main-window.ts';
import { firstScriptServed, registerScheme, servePages } from './window/pages.ts';

const buildFolder = join(import.meta.dirname, '..');

/** The window comes first, so that its page starts up while the rest of this process's code loads. */
async function start(): Promise<RunningApp> {
  await app.whenReady();
  servePages(join(buildFolder, 'renderer'));
  const window = createMainWindow(buildFolder);
  const loaded = window.loadURL(
    `${WINDOW_ORIGIN}/index.html?locale=${encodeURIComponent(app.getSystemLocale())}`,
  );
  // Loading keeps this process from serving the page, so it waits until the page has its script to run.
  const running = Promise.race([firstScriptServed(window.webContents.session), loaded])
    .then(() => import('./run-app.ts'))
    .then(({ runApp }) => runApp(window, loaded, seasonAtStart()));
  answerRequests(window, running);
  return running;
}

// A second start hands its season to the first, so that two windows never edit one file.
if (app.requestSingleInstanceLock()) {
  lockDown();
  // Electron's default menu, with its developer tools, would show until ours is made.
  Menu.setApplicationMenu(null);
  // The installer's shortcuts carry this, and Windows groups the window with them by it.
  if (process.platform === 'win32') app.setAppUserModelId('org.sittings.app');
  registerScheme();
  const started = start();
  onHandOver(async (path) => (await started).handOver(path));
} else {
  app.quit();
}
