import type { BrowserWindow } from 'electron';
import type { Backups } from '../backups/backups.ts';
import type { RecentSeasons } from '../season/recent.ts';
import type { Session } from '../season/session.ts';

/** What the handlers work on. */
export interface Context {
  window: BrowserWindow;
  /** Resolves once the window's page is listening. */
  loaded: Promise<void>;
  session: Session;
  backups: Backups;
  recent: RecentSeasons;
}
