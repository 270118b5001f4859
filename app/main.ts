// The entry of Electron's main process: one window, with one season open in it.
import { app } from 'electron';
import { basename, join } from 'node:path';
import type { OpenSeason } from '../core/protocol.ts';
import { Backups } from './backups/backups.ts';
import { backupHandlers } from './handlers/backups.ts';
import { answer, type Handlers } from './handlers/dispatch.ts';
import { importHandlers } from './handlers/importing.ts';
import { openSeasonAt } from './handlers/open-season.ts';
import { publishHandlers } from './handlers/publish.ts';
import { searchHandlers } from './handlers/search.ts';
import { seasonHandlers } from './handlers/seasons.ts';
import { logFault } from './log/log.ts';
import { watchFaults } from './log/watch-faults.ts';
import { SeasonSearch } from './search/season-search.ts';
import { RememberedMappings } from './season/mappings.ts';
import { RecentSeasons } from './season/recent.ts';
import { Session } from './season/session.ts';
import { WINDOW_ORIGIN } from './window/addresses.ts';
import { askBeforeClosing } from './window/ask-before-closing.ts';
import { onHandOver } from './window/hand-over.ts';
import { answerRequests } from './window/ipc.ts';
import { lockDown } from './window/lock-down.ts';
import { createMainWindow, tell } from './window/main-window.ts';
import { showMenu } from './window/menu.ts';
import { registerScheme, servePages } from './window/pages.ts';
import { quitWith } from './window/quit-with.ts';
import { recoverFromCrashes } from './window/recover-from-crashes.ts';
import { SeasonFeed } from './window/season-feed.ts';

const buildFolder = join(import.meta.dirname, '..');

/** Resolves with the way to open a season that the system hands over. */
async function start(): Promise<(path?: string) => Promise<void>> {
  await app.whenReady();
  servePages(join(buildFolder, 'renderer'));

  const window = createMainWindow(buildFolder);
  const recent = new RecentSeasons(join(app.getPath('userData'), 'recent.json'));
  const report = (message: string): void => tell(window, 'failure', message);
  const backups = new Backups(join(app.getPath('userData'), 'backups'), report);
  const feed = new SeasonFeed(window);
  const session = new Session(
    {
      reading: (encoded) => feed.reading(encoded),
      opened(open) {
        showOutsideThePage(open);
        feed.opened(open);
      },
      changed(open, before) {
        if (open.season.settings !== before.settings) showOutsideThePage(open);
        feed.changed(open);
      },
      troubled: (trouble) => tell(window, 'fileTrouble', trouble),
    },
    backups,
  );
  const search = new SeasonSearch(session);
  const loaded = window.loadURL(
    `${WINDOW_ORIGIN}/index.html?locale=${encodeURIComponent(app.getSystemLocale())}`,
  );
  const context = { window, loaded, session, backups, recent };
  const handlers: Handlers = {
    ...seasonHandlers(context, () => showOutsideThePage(session.current)),
    ...backupHandlers(context),
    ...importHandlers(new RememberedMappings(join(app.getPath('userData'), 'mappings.json'))),
    ...searchHandlers(context, search),
    ...publishHandlers(context),
    followSeason: () => feed.start(session.current),
    logFault: (fault) => logFault('uncaughtInWindow', fault),
  };

  function showOutsideThePage(open: OpenSeason | null): void {
    if (open) recent.add({ path: open.path, title: open.season.settings.title });
    window.setTitle(open ? `${basename(open.path)} – Sittings` : 'Sittings');
    showMenu(window, handlers, open, recent.list());
  }

  showOutsideThePage(null);
  answerRequests(window, handlers, (path) => openSeasonAt(context, path));
  askBeforeClosing(window, session, search);
  recoverFromCrashes(window, session, search);
  quitWith(window, () => Promise.all([session.end(), recent.saved]));

  return async (path) => {
    if (window.isMinimized()) window.restore();
    window.focus();
    const result = await answer(() => (path ? openSeasonAt(context, path) : undefined));
    if (!result.ok) report(result.message);
  };
}

// A second start hands its season to the first, so that two windows never edit one file.
if (app.requestSingleInstanceLock()) {
  watchFaults();
  lockDown();
  // The installer's shortcuts carry this, and Windows groups the window with them by it.
  if (process.platform === 'win32') app.setAppUserModelId('org.sittings.app');
  registerScheme();
  const started = start();
  onHandOver(async (path) => (await started)(path));
} else {
  app.quit();
}
