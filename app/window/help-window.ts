// The guide's window. It has no preload script, so it cannot reach the season.
import { BrowserWindow, Menu } from 'electron';
import { HELP_ORIGIN } from './addresses.ts';
import { SAFE_PREFERENCES } from './lock-down.ts';
import { canvasColour, sizeOnScreen } from './main-window.ts';

let current: BrowserWindow | undefined;

export async function showHelp(page: 'guide' | 'about'): Promise<void> {
  if (!current || current.isDestroyed()) current = createHelpWindow();
  if (current.isMinimized()) current.restore();
  current.focus();
  // This rejects when the reader closes the window, or asks for another page, before it has loaded.
  await current.loadURL(`${HELP_ORIGIN}/${page}.html`).catch(() => {});
}

function createHelpWindow(): BrowserWindow {
  const window = new BrowserWindow({
    title: 'Sittings guide',
    ...sizeOnScreen(1120, 820),
    minWidth: 640,
    minHeight: 400,
    backgroundColor: canvasColour(),
    webPreferences: SAFE_PREFERENCES,
  });
  const menu = helpMenu(window);
  window.setMenu(menu);
  // Setting the app's menu, as opening a season does, gives it to every window.
  window.on('focus', () => window.setMenu(menu));
  // macOS has one menu for all windows, in which Cmd+W would close the season.
  window.webContents.on('before-input-event', (event, { type, key, meta }) => {
    if (type !== 'keyDown' || !(key === 'Escape' || (meta && key === 'w'))) return;
    event.preventDefault();
    window.close();
  });
  return window;
}

function helpMenu(window: BrowserWindow): Menu {
  const history = window.webContents.navigationHistory;
  return Menu.buildFromTemplate([
    {
      label: '&Guide',
      submenu: [
        { label: 'Back', accelerator: 'Alt+Left', click: () => history.goBack() },
        { label: 'Forward', accelerator: 'Alt+Right', click: () => history.goForward() },
        { type: 'separator' },
        { role: 'copy' },
        { role: 'close' },
      ],
    },
    { label: '&View', submenu: [{ role: 'resetZoom' }, { role: 'zoomIn' }, { role: 'zoomOut' }] },
  ]);
}
