// Things that a registrar does in the window, for the tests to share.
import type { Locator, Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { expect, type RunningApp } from './launch.ts';

export function button(within: Page | Locator, name: string | RegExp): Locator {
  return within.getByRole('button', { name, exact: true });
}

export function railStep(window: Page, title: string): Locator {
  return window.getByRole('navigation').getByRole('button', { name: new RegExp(`^${title}`) });
}

export function tab(window: Page, title: string): Locator {
  return window.getByRole('tab', { name: new RegExp(`^${title}`) });
}

export function topDialog(window: Page): Locator {
  return window.getByRole('dialog').last();
}

/** The rows of a table that are on screen, without its headings. */
export function rows(within: Page | Locator): Locator {
  return within.getByRole('rowgroup').getByRole('row');
}

export async function pick(within: Page | Locator, picker: string, name: string): Promise<void> {
  const box = within.getByRole('combobox', { name: picker });
  await box.fill(name);
  await box.press('Enter');
}

/** Drops them together. Each is given by its name. */
export async function dropFiles(window: Page, files: Record<string, string | Uint8Array>): Promise<void> {
  const dataTransfer = await window.evaluateHandle(
    (entries) => {
      const transfer = new DataTransfer();
      for (const [name, base64] of entries)
        transfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
      return transfer;
    },
    Object.entries(files).map(([name, content]) => [name, Buffer.from(content).toString('base64')]),
  );
  await window.dispatchEvent('body', 'drop', { dataTransfer });
}

export function dropFile(window: Page, name: string, content: string | Uint8Array): Promise<void> {
  return dropFiles(window, { [name]: content });
}

/** The button is looked for and pressed in one go, for a small search may end by itself at any moment. */
export async function stopSearch(window: Page): Promise<void> {
  await window.evaluate(() =>
    [...document.querySelectorAll('button')].find(({ innerText }) => innerText.trim() === 'Stop')?.click(),
  );
}

/** Starts a search, and stops it as soon as its live figures show that no more than this is left out. */
export async function schedule(window: Page, unplaced = 0): Promise<void> {
  await railStep(window, 'Schedule').click();
  const main = window.getByRole('main');
  await button(main, /^Schedule( again)?$/).click();
  const stop = button(main, 'Stop');
  const again = button(main, 'Schedule again');
  await expect(stop.or(again)).toBeVisible();
  // A small search may end by itself first.
  await expect(main.getByText(new RegExp(`^${unplaced}\\s+exams still to place$`)).or(again)).toBeVisible();
  await stopSearch(window);
  await expect(again).toBeVisible();
}

/** Presses a button that saves a file, and returns the file once the window has said where it is. */
export async function save(app: RunningApp, name: string | RegExp, path: string): Promise<Buffer> {
  await app.answerDialog(path);
  await button(app.window, name).click();
  const message = app.window.getByRole('status').filter({ hasText: /Saved (\S+ files )?to/ });
  await expect(message).toContainText(`to ${path}`, { timeout: 120_000 });
  return readFileSync(path);
}
