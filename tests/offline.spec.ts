// The app asks nothing of the network, keeps no student's details outside the season and its backups, and holds its pages in.
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname, join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Bridge } from '../core/protocol.ts';
import { ask } from './bridge.ts';
import { expect, test } from './launch.ts';
import { button, dropFile, railStep, save, schedule, tab, topDialog } from './registrar.ts';
import { launchWatched } from './watched.ts';

declare const sittings: Bridge;

/** In every student's ID and name, and in the names of files. */
const MARK = 'Zqmark';
const ENROLMENTS = [
  'Student ID,Student name,Exam code',
  ...[1, 2, 3].flatMap((n) => ['MAT101', 'ART101'].map((exam) => `${MARK}00${n},Ann ${MARK}son,${exam}`)),
].join('\n');

function markedFilesIn(folder: string): string[] {
  const mark = new RegExp([...MARK].join('\0?'), 'i');
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name))
    .filter((path) => mark.test(readFileSync(path, 'latin1')))
    .map((path) => relative(folder, path));
}

/** Listens on this computer alone, by TCP and by UDP, and counts whatever arrives. */
async function ownServer() {
  const heard = { tcp: 0, udp: 0 };
  const web = createServer((_request, response) => response.end()).listen(0, '127.0.0.1');
  const udp = createSocket('udp4').bind(0, '127.0.0.1');
  web.on('connection', () => heard.tcp++).unref();
  udp.on('message', () => heard.udp++).unref();
  await Promise.all([once(web, 'listening'), once(udp, 'listening')]);
  const tcpHost = `127.0.0.1:${(web.address() as AddressInfo).port}`;
  return { heard, tcpHost, udpHost: `127.0.0.1:${udp.address().port}` };
}

test('the whole job, faults included, uses no network and leaves names only in backups', async ({
  launch,
  folder,
}) => {
  const { app, traffic } = await launchWatched(launch, folder);
  const { window, electronApp } = app;
  const log = () => readFileSync(join(folder, 'user-data/logs/sittings.log'), 'utf8');

  await test.step('import, type, schedule, print and export', async () => {
    await expect(window.getByText('Drop spreadsheets here')).toBeVisible();
    await dropFile(window, 'Winter.csv', ENROLMENTS);
    await button(topDialog(window), 'Import').click();
    await window.getByRole('searchbox').pressSequentially(MARK);
    await button(window, 'Next: Set up periods').click();
    await window.getByLabel('First day').fill('2027-01-25');
    await window.getByLabel('Last day').fill('2027-01-27');
    await button(window, 'Use 6 periods').click();
    await schedule(window);
    await railStep(window, 'Publish').click();
    await window.getByRole('radio', { name: 'Student timetables' }).check();
    await expect(window.frameLocator('iframe').getByText(`Ann ${MARK}son`).first()).toBeVisible();
    await save(app, 'Save PDF…', join(folder, `${MARK}.pdf`));
    await tab(window, 'Calendars and exports').click();
    await save(app, /^Excel workbook/, join(folder, `${MARK}.xlsx`));
  });

  await test.step('fail in ways that quote a student', async () => {
    await app.answerDialog(join(folder, MARK, 'no such folder.csv'));
    await expect(ask(app, 'exportFile', 'timetableCsv')).rejects.toThrow(MARK);
    await expect(ask(app, MARK as never)).rejects.toThrow(MARK);
    await window.evaluate((mark) => {
      setTimeout(() => BigInt(mark));
      void Promise.reject(new RangeError(`${mark}\n    at ${mark}.js:1:1`));
    }, MARK);
    await electronApp.evaluate((_electron, mark) => void Promise.reject(new URIError(mark)), MARK);
    await expect.poll(log).toContain('uncaughtInWindow failed: SyntaxError');
    await expect.poll(log).toContain('uncaughtInWindow failed: RangeError');
    await expect.poll(log).toContain('uncaught failed: URIError');
    // These two were thrown on purpose, and may reach the test later than the log.
    await expect.poll(() => app.pageErrors).toHaveLength(2);
    app.pageErrors.length = 0;
    expect(log()).toMatch(/^\S+ Sittings \S+ started: Electron \d+/);
    expect(log()).toMatch(/exportFile failed: InputError ENOENT(\n {4}at \S+)*\n {4}at [\w-]+\.js:\d+:\d+/);
    expect(log()).not.toContain('process ended');
  });

  expect(await traffic()).toEqual({ chromium: [], node: [], watched: ['browser', 'thread', 'utility'] });
  // A backup is a copy of the season.
  expect(new Set(markedFilesIn(join(folder, 'user-data')).map(dirname))).toEqual(new Set(['backups']));
});

test('a page cannot get out, and a request from anywhere else would be seen', async ({ launch, folder }) => {
  const { heard, tcpHost, udpHost } = await ownServer();
  const url = `http://${tcpHost}/`;
  const { app, traffic } = await launchWatched(launch, folder);
  const { window, electronApp } = app;
  const buildFolder = JSON.parse(process.env.SITTINGS_COMMAND!).at(-1);
  const home = window.url();

  await test.step('requests and permissions', async () => {
    const outcomes = await window.evaluate(
      async ({ url, tcpHost }) => {
        const loading = (target: object) =>
          new Promise((onload, onerror) => Object.assign(target, { onload, onopen: onload, onerror }));
        const attempts = [
          () => fetch(url, { mode: 'no-cors' }),
          () => loading(Object.assign(new Image(), { src: url })),
          () => loading(new WebSocket(`ws://${tcpHost}`)),
          () => navigator.clipboard.readText(),
        ];
        const settled = await Promise.allSettled(attempts.map(async (attempt) => attempt()));
        document.head.append(Object.assign(document.createElement('link'), { rel: 'preconnect', href: url }));
        return [...settled.map(({ status }) => status), await Notification.requestPermission()];
      },
      { url, tcpHost },
    );
    expect(outcomes).toEqual(['rejected', 'rejected', 'rejected', 'rejected', 'denied']);
  });

  await test.step('WebRTC', async () => {
    const policy = await electronApp.evaluate(({ webContents }) =>
      webContents.getAllWebContents()[0].getWebRTCIPHandlingPolicy(),
    );
    expect(policy).toBe('disable_non_proxied_udp');
    // Any real attempt makes Chromium look up its route to a public address and join a multicast group.
    if (!process.env.SITTINGS_ISOLATED) return;
    await window.evaluate(
      async (urls) => {
        const iceServers = [{ urls, username: 'test', credential: 'test' }];
        const peer = new RTCPeerConnection({ iceServers, iceTransportPolicy: 'relay' });
        peer.createDataChannel('test');
        await peer.setLocalDescription();
        await new Promise((ended) => setTimeout(ended, 2000));
        peer.close();
      },
      [`turn:${udpHost}`, `turn:${tcpHost}?transport=tcp`],
    );
  });

  await test.step('files that the user did not choose', async () => {
    const named = await window.evaluate(
      (path) => sittings.openDropped(new File([], path)),
      join(folder, 'other.sittings'),
    );
    expect(named).toEqual({ ok: false, message: expect.stringContaining('saved on a disk') });
    const addresses = [
      'sittings://app/index.html',
      'sittings://app/..%2Fpackage.json',
      'sittings://app/..%5Cpackage.json',
      'sittings://help/..%2Findex.html',
      'sittings://app/%',
      'sittings://document/index.html',
    ];
    const statuses = await electronApp.evaluate(
      ({ net }, all) => Promise.all(all.map(async (each) => (await net.fetch(each)).status)),
      addresses,
    );
    expect(statuses).toEqual([200, 404, 404, 404, 404, 404]);
  });

  await test.step('another window, even with the bridge, and its crash', async () => {
    const outcomes = await electronApp.evaluate(
      async ({ BrowserWindow }, { preload, outside }) => {
        const { webContents } = new BrowserWindow({ show: false, webPreferences: { preload } });
        const failures = [];
        for (const each of outside) failures.push(await webContents.loadURL(each).catch(({ code }) => code));
        await webContents.loadURL('sittings://app/index.html');
        const reply = await webContents.executeJavaScript(`sittings.request('recentSeasons').catch(String)`);
        process.kill(webContents.getOSProcessId(), 'SIGKILL');
        return [...failures, reply];
      },
      {
        preload: join(buildFolder, 'preload/preload.cjs'),
        outside: [url, pathToFileURL(join(buildFolder, 'package.json')).href],
      },
    );
    expect(outcomes).toEqual([
      'ERR_BLOCKED_BY_CLIENT',
      'ERR_BLOCKED_BY_CLIENT',
      expect.stringContaining('Only the main window may make requests.'),
    ]);
    await expect
      .poll(() => readFileSync(join(folder, 'user-data/logs/sittings.log'), 'utf8'))
      .toContain('Window process ended');
  });

  await test.step('frames, new windows and navigation', async () => {
    const navigation = await electronApp.evaluateHandle(({ webContents }, home) => {
      const main = webContents.getAllWebContents().find((contents) => contents.getURL() === home)!;
      const refused: boolean[] = [];
      main.on('will-frame-navigate', (event) => refused.push(event.defaultPrevented));
      return refused;
    }, home);
    const powers = await window.evaluate((url) => {
      const frame = document.body.appendChild(document.createElement('iframe'));
      const bridge = typeof frame.contentWindow!['sittings'];
      frame.src = url;
      const opened = open(url);
      location.href = url;
      return [bridge, opened];
    }, url);
    expect(powers).toEqual(['undefined', null]);
    await expect.poll(() => navigation.jsonValue()).toEqual([true]);
    expect(window.url()).toBe(home);
  });

  expect(heard).toEqual({ tcp: 0, udp: 0 });

  await test.step('on purpose, from the main process and from one like the search’s', async () => {
    const leak = join(folder, 'leak.cjs');
    writeFileSync(leak, `fetch('${url}').finally(() => process.exit());`);
    await electronApp.evaluate(
      async ({ session, utilityProcess }, { url, leak }) => {
        await fetch(url);
        await new Promise((exited) => utilityProcess.fork(leak).on('exit', exited));
        // Without its filter, the request gets as far as the net log, and no further.
        session.defaultSession.webRequest.onBeforeRequest(null);
        await session.defaultSession.fetch(`${url}on-purpose`).catch(() => {});
      },
      { url, leak },
    );
    const { chromium, node } = await traffic();
    expect(chromium).toContainEqual(expect.stringContaining(`${url}on-purpose`));
    expect(node).toEqual(expect.arrayContaining(['browser TCPWRAP', 'utility TCPWRAP']));
    expect(heard).toEqual({ tcp: 2, udp: 0 });
  });
});
