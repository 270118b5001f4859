// The slow work of an import. The window runs it in a worker.
import { InputError } from '../../core/errors.ts';
import { changesOf } from '../../core/import/changes.ts';
import { checkSize } from '../../core/import/files/limits.ts';
import { readFiles, type OpenedFiles } from '../../core/import/files/read-files.ts';
import { planImport } from '../../core/import/plan-import.ts';
import type { ImportPlan, Notice } from '../../core/import/plan.ts';
import { recall } from '../../core/import/remember-recall.ts';
import { mappingsOf } from '../../core/import/remember.ts';
import type { SourceFile } from '../../core/import/sheet.ts';
import { decodeSeason } from '../../core/season/encoded.ts';
import { emptySeason, type Season } from '../../core/season/model.ts';
import { unpackSeason } from '../../core/season/packed.ts';
import type { Reader } from './reader-messages.ts';

export function createReader(): Reader {
  let files: File[];
  let season: Season | null;
  let asFirstOpened: OpenedFiles;
  let opened: OpenedFiles & { encoding?: string };
  let plan: ImportPlan;

  return {
    async open(request) {
      files = request.files;
      season = request.season && unpackSeason(decodeSeason(request.season));
      opened = asFirstOpened = await openFiles(files);
      return recall(opened.sheets, season, request.mappings);
    },
    async plan(choices) {
      const { encoding } = choices;
      if (opened.encoding !== encoding) opened = { ...(await openFiles(files, encoding)), encoding };
      plan = planImport(opened, season, choices);
      const uncertain = asFirstOpened.sheets.find((sheet) => sheet.assumedEncoding);
      return { plan, assumedEncoding: uncertain?.assumedEncoding?.name };
    },
    rows: async ({ sheet, indexes }) => indexes.map((index) => opened.sheets.at(sheet)?.rows.at(index) ?? []),
    async changes(way) {
      const edit = { ...way, tables: plan.tables };
      if (season) return changesOf(season, edit);
      const changes = changesOf(emptySeason({ uid: 'new', timeZone: 'UTC' }), edit);
      // A season that does not exist yet has no settings to change.
      return { ...changes, lists: changes.lists.filter(({ caption }) => caption === 'added') };
    },
    mappings: async (choices) => mappingsOf(asFirstOpened.sheets, season, choices, plan),
  };
}

async function openFiles(files: File[], encoding?: string): Promise<OpenedFiles> {
  const loaded: SourceFile[] = [];
  const unloaded: Notice[] = [];
  for (const file of files) {
    try {
      checkSize(file.size);
      loaded.push({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) });
    } catch (error) {
      const message =
        error instanceof InputError
          ? error.message
          : 'It cannot be opened. If it is a folder, drop the files inside it. If it has been moved or changed, choose it again.';
      unloaded.push({ sheet: file.name, message });
    }
  }
  const opened = readFiles(loaded, encoding);
  return { ...opened, errors: [...unloaded, ...opened.errors] };
}
