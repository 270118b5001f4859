// Closing the window, or quitting, never loses a search without asking.
import { dialog, type BrowserWindow } from 'electron';
import type { SeasonSearch } from '../search/season-search.ts';
import type { Session } from '../season/session.ts';

const SEARCHING = {
  message: 'A search is running.',
  detail: 'Stopping it saves the best timetable so far, and then closes Sittings.',
  buttons: ['Stop and Keep the Best', 'Go On Searching'],
  defaultId: 0,
};
const UNSAVED = {
  message: 'The new timetable is not saved.',
  detail: 'To keep it, go back and choose Save As from the File menu.',
  buttons: ['Close Without Saving', 'Go Back'],
  defaultId: 1,
};

export function askBeforeClosing(window: BrowserWindow, session: Session, search: SeasonSearch): void {
  let isAsking = false;

  async function agreesTo(question: typeof SEARCHING): Promise<boolean> {
    const { response } = await dialog.showMessageBox(window, {
      ...question,
      type: 'question',
      cancelId: 1,
      noLink: true,
    });
    return response === 0;
  }

  async function mayClose(): Promise<boolean> {
    if (search.isRunning) {
      if (!(await agreesTo(SEARCHING))) return false;
      await search.stop();
    }
    return !session.isUnsaved || agreesTo(UNSAVED);
  }

  window.on('close', async (event) => {
    if (!search.isRunning && !session.isUnsaved) return;
    event.preventDefault();
    if (isAsking) return;
    isAsking = true;
    if (await mayClose().finally(() => (isAsking = false))) window.destroy();
  });
}
