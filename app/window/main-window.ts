import { BrowserWindow, nativeTheme, screen, type Size } from 'electron';
import { join } from 'node:path';
import type { Events } from '../../core/protocol.ts';
import { CHANNELS } from './channels.ts';
import { SAFE_PREFERENCES } from './lock-down.ts';

/** As much of this size as the screen has room for. */
export function sizeOnScreen(width: number, height: number): Size {
  const available = screen.getPrimaryDisplay().workAreaSize;
  return { width: Math.min(width, available.width), height: Math.min(height, available.height) };
}

/** What a window shows until its page has loaded. */
export function canvasColour(): string {
  return nativeTheme.shouldUseDarkColors ? '#14171c' : '#f5f6f8';
}

export function createMainWindow(buildFolder: string): BrowserWindow {
  const window = new BrowserWindow({
    title: 'Sittings',
    icon: join(buildFolder, 'icon.png'),
    ...sizeOnScreen(1366, 860),
    minWidth: 1024,
    minHeight: 600,
    backgroundColor: canvasColour(),
    webPreferences: { ...SAFE_PREFERENCES, preload: join(buildFolder, 'preload', 'preload.cjs') },
  });
  // The title names the open file, which only the main process knows.
  window.on('page-title-updated', (event) => event.preventDefault());
  return window;
}

export function tell<Name extends keyof Events>(
  window: BrowserWindow,
  name: Name,
  payload: Events[Name],
): void {
  if (!window.isDestroyed()) window.webContents.send(CHANNELS.event(name), payload);
}
