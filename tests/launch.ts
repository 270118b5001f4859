// Starts the real app with folders of its own. Only the system's dialogs are replaced.
import { _electron, expect, test as base, type ElectronApplication, type Page } from '@playwright/test';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onVirtualDisplay } from './virtual-display.ts';

export { expect };

export interface RunningApp {
  electronApp: ElectronApplication;
  window: Page;
  /** Stands for the user's Documents folder; new seasons go in `Sittings` inside it. */
  documents: string;
  /** What the page has thrown and not caught. A test fails if any is left here at its end. */
  pageErrors: string[];
  /** Answers the next Open, Save or folder dialog with a path, or with Cancel for null; or a question, with a button's label. */
  answerDialog(path: string | null): Promise<void>;
  /** Clicks the item of the native menu that has this label. */
  chooseMenu(label: string): Promise<void>;
  close(): Promise<void>;
}

interface Fixtures {
  /** An empty folder, removed after the test. */
  folder: string;
  /** Starts the app with these arguments. Within one test, every start shares the user's folders. */
  launch: (...args: string[]) => Promise<RunningApp>;
}

export const test = base.extend<Fixtures, { display: void }>({
  display: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    ({}, use, { parallelIndex }) =>
      process.env.SITTINGS_DISPLAY === 'virtual' ? onVirtualDisplay(parallelIndex, use) : use(),
    { scope: 'worker', auto: true },
  ],
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  folder: async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), 'sittings-'));
    await use(folder);
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  },
  launch: async ({ folder }, use) => {
    const started: RunningApp[] = [];
    await use(async (...args) => {
      const app = await start(folder, args);
      started.push(app);
      return app;
    });
    for (const app of started) await app.close();
    expect(started.flatMap(({ pageErrors }) => pageErrors)).toEqual([]);
  },
});

async function start(folder: string, args: string[]): Promise<RunningApp> {
  const command = process.env.SITTINGS_COMMAND;
  if (!command) throw new Error('Run these tests with `npm run test:electron`, which builds the app first.');
  const [executablePath, ...appArgs] = JSON.parse(command) as string[];
  const documents = join(folder, 'Documents');
  mkdirSync(documents, { recursive: true });

  const electronApp = await _electron.launch({
    executablePath,
    args: [`--user-data-dir=${join(folder, 'user-data')}`, ...appArgs, ...args],
  });
  const window = await electronApp.firstWindow();
  const pageErrors: string[] = [];
  window.on('pageerror', (error) => pageErrors.push(error.message));
  // A screen shows that the main process has loaded all its code. Before that, it may drop what it is asked.
  await window.locator('h1').first().waitFor({ state: 'attached' });
  await electronApp.evaluate(({ app }, path) => app.setPath('documents', path), documents);
  const answers = await replaceDialogs(electronApp);

  let closing: Promise<void> | undefined;
  return {
    electronApp,
    window,
    documents,
    pageErrors,
    answerDialog: (path) => answers.evaluate((queue, answer) => void queue.push(answer), path),
    chooseMenu: (label) => chooseMenu(electronApp, label),
    close: () => (closing ??= electronApp.close()),
  };
}

function replaceDialogs(electronApp: ElectronApplication) {
  return electronApp.evaluateHandle(({ dialog }) => {
    const answers: (string | null)[] = [];
    const next = () => {
      if (answers.length === 0) throw new Error('A dialog opened that the test had not answered.');
      return answers.shift();
    };
    dialog.showOpenDialog = async () => {
      const path = next();
      return { canceled: !path, filePaths: path ? [path] : [] };
    };
    dialog.showSaveDialog = async () => {
      const path = next();
      return { canceled: !path, filePath: path ?? '' };
    };
    // An unanswered question takes its first button, so that a test can end in the middle of a search.
    dialog.showMessageBox = async (...args: unknown[]) => {
      const { buttons } = args.at(-1) as { buttons: string[] };
      return { response: buttons.indexOf(answers.shift() ?? buttons[0]), checkboxChecked: false };
    };
    return answers;
  });
}

function chooseMenu(electronApp: ElectronApplication, label: string): Promise<void> {
  return electronApp.evaluate(({ Menu }, wanted) => {
    const items = Menu.getApplicationMenu()?.items.flatMap((menu) => menu.submenu?.items ?? []);
    const item = items?.find((candidate) => candidate.label === wanted);
    if (!item) throw new Error(`There is no menu item "${wanted}".`);
    item.click();
  }, label);
}
