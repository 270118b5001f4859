// Joins the window to its season, backups, search, menu and log.
import { app, type BrowserWindow } from 'electron';
import { basename, join } from 'node:path';
import { InputError } from '../core/errors.ts';
import type { OpenSeason } from '../core/protocol.ts';
import { Backups } from './backups/backups.ts';
import { backupHandlers } from './handlers/backups.ts';
import { answer, dispatch, type Handlers } from './handlers/dispatch.ts';
import { importHandlers } from './handlers/importing.ts';
import { openSeasonAt } from './handlers/open-season.ts';
import { lazyPublishHandlers } from './handlers/publish-lazily.ts';
import { searchHandlers } from './handlers/search.ts';
import { seasonHandlers } from './handlers/seasons.ts';
import { logFault } from './log/log.ts';
import { watchFaults } from './log/watch-faults.ts';
import { SeasonSearch } from './search/season-search.ts';
import { RememberedMappings } from './season/mappings.ts';
import { RecentSeasons } from './season/recent.ts';
import { Session } from './season/session.ts';
import { isSeasonPath } from './store/season-path.ts';
import { askBeforeClosing } from './window/ask-before-closing.ts';
import type { Responder } from './window/ipc.ts';
import { tell } from './window/main-window.ts';
import { showMenu } from './window/menu.ts';
import { quitWith } from './window/quit-with.ts';
import { recoverFromCrashes } from './window/recover-from-crashes.ts';
import { SeasonFeed } from './window/season-feed.ts';

export interface RunningApp extends Responder {
  /** For a later start of the app, which may name a season. */
  handOver(path?: string): Promise<void>;
}

/** `loaded` resolves once the page is there. `firstPath` is the season that the app was started with. */
export function runApp(window: BrowserWindow, loaded: Promise<void>, firstPath?: string): RunningApp {
  watchFaults();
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
  const context = { window, loaded, session, backups, recent };
  const handlers: Handlers = {
    ...seasonHandlers(context, () => showOutsideThePage(session.current)),
    ...backupHandlers(context),
    ...importHandlers(new RememberedMappings(join(app.getPath('userData'), 'mappings.json'))),
    ...searchHandlers(context, search),
    ...lazyPublishHandlers(context),
    followSeason: () => feed.start(seasonForPage),
    logFault: (fault) => logFault('uncaughtInWindow', fault),
  };

  /** The first season waits for the page, which can then parse it while this process checks it. */
  function seasonForPage(): OpenSeason | null {
    if (firstPath && !session.current) void openHandedOver(firstPath);
    firstPath = undefined;
    return session.current;
  }

  async function openHandedOver(path: string): Promise<void> {
    const result = await answer(() => openSeasonAt(context, path));
    if (!result.ok) report(result.message);
  }

  function showOutsideThePage(open: OpenSeason | null): void {
    if (open) recent.add({ path: open.path, title: open.season.settings.title });
    window.setTitle(open ? `${basename(open.path)} – Sittings` : 'Sittings');
    showMenu(window, handlers, open, recent.list());
  }

  showOutsideThePage(null);
  askBeforeClosing(window, session, search);
  recoverFromCrashes(window, session, search);
  quitWith(window, () => Promise.all([session.end(), recent.saved]));

  return {
    request: (name, input) => dispatch(handlers, name, input),
    openDropped: (path) =>
      answer(() => {
        if (typeof path === 'string' && isSeasonPath(path)) return openSeasonAt(context, path);
        throw new InputError('Only a .sittings file that is saved on a disk can be opened.');
      }, 'openDropped'),
    async handOver(path) {
      if (window.isMinimized()) window.restore();
      window.focus();
      if (path) await openHandedOver(path);
    },
  };
}
