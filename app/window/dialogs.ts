// The system's file dialogs. Each gives null when the user cancels.
import { app, dialog, type BrowserWindow } from 'electron';
import { existsSync } from 'node:fs';
import { extname, join, parse } from 'node:path';
import { InputError } from '../../core/errors.ts';

const FILE_TYPES = {
  sittings: 'Sittings season',
  pdf: 'PDF',
  xlsx: 'Excel workbook',
  csv: 'CSV',
  zip: 'Zip archive',
};
export type Extension = keyof typeof FILE_TYPES;

export async function chooseSeason(window: BrowserWindow, defaultPath: string): Promise<string | null> {
  const filters = [{ name: FILE_TYPES.sittings, extensions: ['sittings'] }];
  const choice = await dialog.showOpenDialog(window, { defaultPath, filters, properties: ['openFile'] });
  return choice.canceled ? null : choice.filePaths[0];
}

export async function chooseFolder(
  window: BrowserWindow,
  title: string,
  defaultPath: string,
): Promise<string | null> {
  const choice = await dialog.showOpenDialog(window, {
    title,
    defaultPath,
    properties: ['openDirectory', 'createDirectory'],
  });
  return choice.canceled ? null : choice.filePaths[0];
}

export async function chooseTarget(
  window: BrowserWindow,
  pathWithoutExtension: string,
  extension: Extension,
): Promise<string | null> {
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: `${pathWithoutExtension}.${extension}`,
    filters: [{ name: FILE_TYPES[extension], extensions: [extension] }],
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  if (canceled) return null;
  if (extname(filePath).toLowerCase() === `.${extension}`) return filePath;
  // Linux does not add the extension, so it has not asked about replacing the file that has it.
  const path = `${filePath}.${extension}`;
  if (existsSync(path))
    throw new InputError(`${path} already exists. To replace it, choose it by its full name.`);
  return path;
}

/** Suggests `Winter copy` beside `Winter`, or in Documents if that folder has gone. */
export function chooseSeasonBeside(
  window: BrowserWindow,
  path: string,
  suffix: string,
): Promise<string | null> {
  const { dir, name } = parse(path);
  const folder = existsSync(dir) ? dir : app.getPath('documents');
  return chooseTarget(window, join(folder, `${name} ${suffix}`), 'sittings');
}
