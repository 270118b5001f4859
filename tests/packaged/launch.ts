// Starts the packaged app. Its fuses keep a test out of the main process, so nothing in it is replaced:
// the page is driven through Chromium's debugging port on the loopback, and the system's dialogs by real keys.
import { chromium, expect, type Page } from '@playwright/test';
import { execFileSync, spawn, spawnSync, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';

export const [executable, ...switches] = JSON.parse(process.env.SITTINGS_COMMAND!) as string[];

export interface PackagedApp {
  window: Page;
  /** Does something that opens one of the system's file dialogs, and types a path into it. */
  choosing(path: string, open: () => Promise<void>): Promise<void>;
  /** What the title bar says. */
  title(): string;
  /** Closes the window, and gives the exit status. */
  quit(): Promise<number | null>;
}

/** As a desktop would start it: with nothing of the checkout, or of Node, in its environment. */
export function startProcess(home: string, args: string[]): ChildProcessWithoutNullStreams {
  const { DISPLAY, XAUTHORITY } = process.env;
  const env = { DISPLAY, XAUTHORITY, HOME: home, LANG: 'C.UTF-8', PATH: '/usr/bin:/bin' };
  return spawn(executable, [...switches, ...args], { cwd: home, env });
}

export async function connectTo(child: ChildProcessWithoutNullStreams): Promise<PackagedApp> {
  const exited = once(child, 'exit');
  let printed = '';
  child.stderr.on('data', (text) => (printed += text));
  await expect.poll(() => printed).toMatch(/DevTools listening on ws:\S+\s/);
  const browser = await chromium.connectOverCDP(/ws:\S+/.exec(printed)![0]);
  const [context] = browser.contexts();
  const window = context.pages()[0] ?? (await context.waitForEvent('page'));
  window.on('pageerror', (error) => expect.soft(error).toBeUndefined());
  await window.waitForURL('sittings://app/**');
  return {
    window,
    choosing,
    title: () => xdotool('getwindowname', visibleWindows()[0]),
    async quit() {
      await window.close();
      return (await exited)[0];
    },
  };
}

function xdotool(...args: string[]): string {
  return execFileSync('xdotool', args, { encoding: 'utf8', env: { ...process.env, LC_ALL: 'C.UTF-8' } });
}

function visibleWindows(): string[] {
  const { stdout } = spawnSync('xdotool', ['search', '--onlyvisible', '--name', '.'], { encoding: 'utf8' });
  return stdout.split('\n').filter(Boolean);
}

async function choosing(path: string, open: () => Promise<void>): Promise<void> {
  const before = visibleWindows();
  const added = () => visibleWindows().filter((id) => !before.includes(id));
  await open();
  await expect.poll(added).not.toEqual([]);
  const [dialog] = added();
  // A dialog gives no sign of being ready for keys, nor of having read the path.
  await sleep(1500);
  xdotool('windowfocus', '--sync', dialog, 'key', 'ctrl+l', 'ctrl+a');
  xdotool('type', '--delay', '30', path);
  await expect(async () => {
    await sleep(1000);
    if (visibleWindows().includes(dialog)) xdotool('key', 'Return');
    await expect.poll(visibleWindows, { timeout: 3000 }).not.toContain(dialog);
  }).toPass({ timeout: 20_000 });
}
