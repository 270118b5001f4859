import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { expect, test } from '@playwright/test';
import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { executable } from './launch.ts';

const FUSES = {
  RunAsNode: false,
  EnableCookieEncryption: false,
  EnableNodeOptionsEnvironmentVariable: false,
  EnableNodeCliInspectArguments: false,
  EnableEmbeddedAsarIntegrityValidation: true,
  OnlyLoadAppFromAsar: true,
  GrantFileProtocolExtraPrivileges: false,
};

test('the fuses are set in the executable', async () => {
  const wire = await getCurrentFuseWire(executable);
  for (const [name, isOn] of Object.entries(FUSES)) {
    const state = wire[FuseV1Options[name as keyof typeof FUSES]];
    expect(String.fromCharCode(state), name).toBe(isOn ? '1' : '0');
  }
});

test('there is no address for updates, and no native code but SQLite’s own binaries', () => {
  const resources = join(dirname(executable), 'resources');
  const files = readdirSync(resources, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  expect(files.map(({ name }) => name).sort()).toEqual([
    'app.asar',
    ...['darwin', 'linux', 'win32'].map((system) => `${system}-${process.arch}.node`),
  ]);
});
