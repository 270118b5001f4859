import { Menu, type BrowserWindow, type MenuItemConstructorOptions as Item } from 'electron';
import type { Events, OpenSeason } from '../../core/protocol.ts';
import { answer, type Handlers } from '../handlers/dispatch.ts';
import { showLog } from '../log/watch-faults.ts';
import type { RecentSeason } from '../season/recent.ts';
import { showHelp } from './help-window.ts';
import { tell } from './main-window.ts';

const isMac = process.platform === 'darwin';
const separator: Item = { type: 'separator' };
const SCREENS = [
  ['Data', 'data'],
  ['Rules', 'rules'],
  ['Schedule', 'schedule'],
  ['Timetable', 'timetable'],
  ['Review', 'review'],
  ['Exam Day', 'examDay'],
  ['Publish', 'publish'],
  ['Orals', 'orals'],
] as const;

export function showMenu(
  window: BrowserWindow,
  handlers: Handlers,
  open: OpenSeason | null,
  recent: RecentSeason[],
): void {
  const inMain = (label: string, work: () => unknown, accelerator?: string): Item => ({
    label,
    accelerator,
    click: async () => {
      const result = await answer(work);
      if (!result.ok) tell(window, 'failure', result.message);
    },
  });
  const inWindow = (label: string, command: Events['menu'], accelerator?: string): Item => ({
    label,
    accelerator,
    click: async () => {
      // A page may show its file chooser only after a gesture, and a click on a native menu is not one.
      if (command === 'import') await window.webContents.executeJavaScript('undefined', true);
      tell(window, 'menu', command);
    },
  });
  const withSeason = (item: Item): Item => ({ ...item, enabled: open !== null });

  const file: Item[] = [
    inMain('New Season', () => handlers.newSeason({ title: 'New season' }), 'CmdOrCtrl+N'),
    withSeason(inWindow('New Season from This One…', 'carryOver')),
    inMain('Open…', () => handlers.openSeason(undefined), 'CmdOrCtrl+O'),
    {
      label: 'Open Recent',
      enabled: recent.length > 0,
      // A single ampersand would mark a shortcut letter.
      submenu: recent.map(({ path }) =>
        inMain(path.replaceAll('&', '&&'), () => handlers.openRecent({ path })),
      ),
    },
    withSeason(inMain('Save As…', () => handlers.saveSeasonAs(undefined), 'CmdOrCtrl+Shift+S')),
    withSeason(inWindow('Save a Copy…', 'saveCopy')),
    inWindow('Restore a Backup…', 'backups'),
    withSeason(inMain('Close Season', () => handlers.closeSeason(undefined), 'CmdOrCtrl+W')),
    separator,
    inWindow('Import Spreadsheets…', 'import', 'CmdOrCtrl+I'),
    inWindow('Import Copied Cells', 'paste'),
    inMain('Save Blank Template…', () => handlers.exportFile('template')),
    inMain('Save Blank Template for Orals…', () => handlers.exportFile('meetingsTemplate')),
    withSeason(inMain('Export Season Workbook…', () => handlers.exportFile('seasonWorkbook'))),
    separator,
    withSeason(inWindow('Print…', 'print', 'CmdOrCtrl+P')),
    ...(isMac ? [] : [separator, { role: 'quit' } as const]),
  ];
  const edit: Item[] = [
    inWindow('Undo', 'undo', 'CmdOrCtrl+Z'),
    inWindow('Redo', 'redo', process.platform === 'win32' ? 'Ctrl+Y' : 'CmdOrCtrl+Shift+Z'),
    separator,
    { role: 'cut' },
    { role: 'copy' },
    { role: 'paste' },
    { role: 'selectAll' },
    separator,
    withSeason(inWindow('Find', 'find', 'CmdOrCtrl+F')),
  ];
  const view: Item[] = [
    ...SCREENS.map(([label, screen], index) => withSeason(inWindow(label, screen, `CmdOrCtrl+${index + 1}`))),
    separator,
    { role: 'resetZoom' },
    { role: 'zoomIn' },
    { role: 'zoomOut' },
    { role: 'togglefullscreen' },
  ];
  const help: Item[] = [
    inMain('Guide', () => showHelp('guide'), 'F1'),
    separator,
    inMain('Try the Sample', () => handlers.openSample(undefined)),
    inMain('Try the Orals Sample', () => handlers.openSample('orals')),
    separator,
    inMain('Show the Log', showLog),
    inMain('About Sittings', () => showHelp('about')),
  ];

  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...(isMac ? [{ role: 'appMenu' } as const] : []),
      { label: '&File', submenu: file },
      { label: '&Edit', submenu: edit },
      { label: '&View', submenu: view },
      ...(isMac ? [{ role: 'windowMenu' } as const] : []),
      { label: '&Help', role: 'help', submenu: help },
    ]),
  );
}
