import { BrowserWindow, nativeTheme, screen } from 'electron';
import { join } from 'node:path';
import type { Events } from '../../core/protocol.ts';
import { CHANNELS } from './channels.ts';
import { SAFE_PREFERENCES } from './lock-down.ts';

export function createMainWindow(buildFolder: string): BrowserWindow {
  const available = screen.getPrimaryDisplay().workAreaSize;
  const window = new BrowserWindow({
    title: 'Sittings',
    icon: join(buildFolder, 'icon.png'),
    width: Math.min(1366, available.width),
    height: Math.min(860, available.height),
    minWidth: 1024,
    minHeight: 600,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#14171c' : '#f5f6f8',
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
  if (!window.isDestroyed()) window.webContents.send(CHANNELS.event(name), JSON.stringify(payload));
}
