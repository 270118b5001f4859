import type { BrowserWindow } from 'electron';
import type { RecentSeasons } from '../season/recent.ts';
import type { Session } from '../season/session.ts';

/** What the handlers work on. */
export interface Context {
  window: BrowserWindow;
  session: Session;
  recent: RecentSeasons;
}
