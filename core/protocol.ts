// Everything that the window may ask of the main process, and everything that it is told.
import { z } from 'zod';
import type { Backup } from './backup.ts';
import { documentRequestSchema } from './documents/request.ts';
import { AUDIENCES } from './export/calendar-events.ts';
import { faultSchema } from './fault.ts';
import { mappingSchema, type Mapping } from './import/remember-schema.ts';
import type { SearchProgress, SearchResult } from './schedule/search-types.ts';
import { type Edit, editSchema, type TimetableChange } from './season/edit-schema.ts';
import { decodeJson, type EncodedSeason } from './season/encoded.ts';
import type { Season } from './season/model.ts';

const nothing = z.undefined();

/** An import comes as the bytes of its JSON: the context bridge is slow to copy many objects. */
const edit = z.preprocess(
  (sent: Edit | Uint8Array) => (sent instanceof Uint8Array ? decodeJson(sent) : sent),
  editSchema,
);

/** How a file for each person is saved. */
const packing = z.enum(['folder', 'zip']);
export type Packing = z.infer<typeof packing>;

export const requestSchemas = {
  /** Made when the page loads. `seasonOpened` then says which season is open, if any. */
  followSeason: nothing,
  /** Starts a season file in the user's Sittings folder, holding the result of the first edit. */
  newSeason: z.object({ title: z.string(), edit: edit.optional() }),
  openSeason: nothing,
  /** The sample of written exams, unless the other is asked for. */
  openSample: z.literal('orals').optional(),
  recentSeasons: nothing,
  openRecent: z.object({ path: z.string() }),
  forgetRecent: z.object({ path: z.string() }),
  saveSeasonAs: nothing,
  saveSeasonCopy: nothing,
  /** Starts a season with what the open one can hand on. */
  carryOver: z.object({ title: z.string(), exams: z.boolean(), arrangements: z.boolean() }),
  fileTrouble: nothing,
  /** Sees whether the file can be saved by now, and saves what it had refused. */
  tryFileAgain: nothing,
  /** Answers with all of them. The path is only compared with theirs. */
  backups: z.object({ path: z.string().nullable() }),
  restoreBackup: z.object({ id: z.string() }),
  /** Asks where to save it as a season file, and opens that. Answers false when the user cancelled. */
  openBackup: z.object({ id: z.string() }),
  closeSeason: nothing,
  edit,
  undo: nothing,
  redo: nothing,
  clipboardText: nothing,
  /** The import choices that are remembered for this user. */
  mappings: nothing,
  rememberMappings: z.array(mappingSchema),
  forgetMapping: mappingSchema,
  /** Answers when the search has ended and its checked result is stored. */
  search: z.object({
    seconds: z.number().min(1).max(86_400),
    /** From the current timetable, or afresh when absent. Pinned exams stay either way. */
    fromCurrent: z.boolean().optional(),
    /** Only these exams may move. */
    only: z.array(z.string()).optional(),
    wishesFirst: z.boolean().optional(),
  }),
  stopSearch: nothing,
  /** Answers with a checked proposal, and changes nothing. `stopSearch` ends it early. */
  repair: nothing,
  /** Refused if the season has changed since the proposal was made. */
  acceptRepair: nothing,
  publishVersion: z.object({ note: z.string().max(500) }),
  print: documentRequestSchema,
  savePdf: documentRequestSchema,
  savePdfEach: z.object({ request: documentRequestSchema, packing }),
  saveWorkbook: documentRequestSchema,
  saveCalendars: z.object({ audience: z.enum(AUDIENCES), packing }),
  exportFile: z.enum([
    'template',
    'meetingsTemplate',
    'seasonWorkbook',
    'timetableXlsx',
    'timetableCsv',
    'seatsCsv',
    'meetingsCsv',
  ]),
  /** Stops the PDF or export that is under way. */
  cancelTask: nothing,
  /** Shows the open season, or something that was saved, in the system's file manager. */
  reveal: z.object({ path: z.string() }),
  /** An error that nothing in the window caught. */
  logFault: faultSchema,
};

export interface History {
  /** What Undo would take back, such as "Change exam MAT101". */
  undo: string | null;
  redo: string | null;
}

export interface OpenSeason {
  path: string;
  season: Season;
  history: History;
}

/** Why the open season's file cannot be saved. */
export interface FileTrouble {
  message: string;
  /** The file no longer holds what the window shows. */
  isOutdated: boolean;
}

/** Null when the user cancelled. */
export type Saved = { path: string; files: number } | null;

export interface Responses {
  followSeason: void;
  newSeason: void;
  openSeason: void;
  openSample: void;
  recentSeasons: { path: string; title: string; isMissing: boolean }[];
  openRecent: void;
  forgetRecent: void;
  saveSeasonAs: void;
  /** Its path, or null when the user cancelled. */
  saveSeasonCopy: string | null;
  carryOver: void;
  fileTrouble: FileTrouble | null;
  tryFileAgain: void;
  backups: (Backup & { isOfFile: boolean })[];
  restoreBackup: void;
  openBackup: boolean;
  closeSeason: void;
  edit: void;
  undo: void;
  redo: void;
  clipboardText: string;
  mappings: Mapping[];
  rememberMappings: void;
  forgetMapping: void;
  search: Omit<SearchResult, 'timetable'>;
  stopSearch: void;
  /** With the invigilators' duties that go with the changed timetable. */
  repair: Responses['search'] & Pick<Season, 'duties'> & { change: TimetableChange };
  acceptRepair: void;
  publishVersion: void;
  print: void;
  savePdf: Saved;
  savePdfEach: Saved;
  saveWorkbook: Saved;
  saveCalendars: Saved;
  exportFile: Saved;
  cancelTask: void;
  reveal: void;
  logFault: void;
}

/** A request's events always arrive before its answer. */
export interface Events {
  /** Not to be shown until `seasonOpened`, for its file may yet be refused. */
  seasonComing: EncodedSeason;
  /** The season is the one that came last. */
  seasonOpened: Omit<OpenSeason, 'season'> | null;
  /** The patch is the JSON of a `SeasonPatch`: the context bridge is slow to copy many objects. */
  seasonChanged: { patch: Uint8Array; history: History };
  fileTrouble: FileTrouble | null;
  /** This file could not be opened, but has backups. */
  backupsOffered: { path: string; cause: string };
  searchProgress: SearchProgress;
  taskProgress: { done: number; total: number };
  /** Menu commands that the window carries out. */
  menu:
    | 'import'
    | 'paste'
    | 'backups'
    | 'carryOver'
    | 'saveCopy'
    | 'undo'
    | 'redo'
    | 'find'
    | 'print'
    | 'data'
    | 'rules'
    | 'schedule'
    | 'timetable'
    | 'review'
    | 'examDay'
    | 'publish'
    | 'orals';
  /** A failure that no request was waiting for, such as a menu command's. */
  failure: string;
}

export type RequestName = keyof typeof requestSchemas;
export type RequestInput<Name extends RequestName> = z.input<(typeof requestSchemas)[Name]>;
/** What a request's schema makes of its input. */
export type CheckedInput<Name extends RequestName> = z.output<(typeof requestSchemas)[Name]>;

/** Failures cross as values, because Electron rewrites the message of a thrown error. */
export type Answer<Value> = { ok: true; value: Value } | { ok: false; message: string };

/** `window.sittings`, as the preload script exposes it. */
export interface Bridge {
  request<Name extends RequestName>(name: Name, input: RequestInput<Name>): Promise<Answer<Responses[Name]>>;
  on<Name extends keyof Events>(name: Name, listener: (payload: Events[Name]) => void): () => void;
  /** Opens a `.sittings` file that the user dropped on the window. The argument is a DOM `File`. */
  openDropped(file: object): Promise<Answer<void>>;
}
