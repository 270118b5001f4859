import { InputError } from '../../core/errors.ts';
import { checkSize } from '../../core/import/files/limits.ts';
import { readFiles, type OpenedFiles } from '../../core/import/files/read-files.ts';
import { planImport } from '../../core/import/plan-import.ts';
import type { SourceFile } from '../../core/import/sheet.ts';
import type { Reader, ReaderReply, ReaderRequest } from './reader-messages.ts';

let opened: (OpenedFiles & { encoding?: string }) | undefined;

const reader: Reader = {
  async plan({ files, season, choices }) {
    const { encoding } = choices;
    if (!opened || opened.encoding !== encoding)
      opened = { ...readFiles(await Promise.all(files.map(loadFile)), encoding), encoding };
    const offersEncoding = encoding !== undefined || opened.sheets.some((sheet) => sheet.assumedEncoding);
    return { plan: planImport(opened, season, choices), offersEncoding };
  },
  rows({ sheet, indexes }) {
    return Promise.resolve(indexes.map((index) => opened?.sheets.at(sheet)?.rows.at(index) ?? []));
  },
};

async function loadFile(file: File): Promise<SourceFile> {
  try {
    checkSize(file.size);
    return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
  } catch (error) {
    const cause =
      error instanceof InputError
        ? error.message
        : 'It cannot be opened. It may be a folder, or have been moved or changed.';
    throw new InputError(`${file.name}: ${cause}`, { cause: error });
  }
}

async function answer(request: ReaderRequest): Promise<ReaderReply> {
  try {
    const value = await (request.name === 'plan' ? reader.plan(request.input) : reader.rows(request.input));
    return { id: request.id, value };
  } catch (error) {
    const failure =
      error instanceof InputError ? error.message : `The files could not be read: ${String(error)}`;
    return { id: request.id, failure };
  }
}

// One at a time, so that answers keep the order of their requests.
let queue = Promise.resolve();
addEventListener('message', ({ data }: MessageEvent<ReaderRequest>) => {
  queue = queue.then(async () => postMessage(await answer(data)));
});
