// Everything that the window may ask of the main process, and everything that it is told.
import { z } from 'zod';
import { documentRequestSchema } from './documents/request.ts';
import { AUDIENCES } from './export/calendar-events.ts';
import { faultSchema } from './fault.ts';
import { mappingSchema, type Mapping } from './import/remember-schema.ts';
import type { SearchProgress, SearchResult } from './schedule/search-types.ts';
import { editSchema } from './season/edit-schema.ts';
import type { Season } from './season/model.ts';

const nothing = z.undefined();

/** How a file for each person is saved. */
const packing = z.enum(['folder', 'zip']);
export type Packing = z.infer<typeof packing>;


export const requestSchemas = {
  /** The season that is open, if any: asked for when the window loads. */
  currentSeason: nothing,
  /** Starts a season file in the user's Sittings folder, holding the result of the first edit. */
  newSeason: z.object({ title: z.string(), edit: editSchema.optional() }),
  openSeason: nothing,
  /** The sample of written exams, unless the other is asked for. */
  openSample: z.literal('orals').optional(),
  recentSeasons: nothing,
  openRecent: z.object({ path: z.string() }),
  saveSeasonAs: nothing,
  closeSeason: nothing,
  edit: editSchema,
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

/** Null when the user cancelled. */
export type Saved = { path: string; files: number } | null;

export interface Responses {
  currentSeason: OpenSeason | null;
  newSeason: void;
  openSeason: void;
  openSample: void;
  recentSeasons: { path: string; title: string }[];
  openRecent: void;
  saveSeasonAs: void;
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
  /** With the invigilators' duties that go with its timetable. */
  repair: SearchResult & Pick<Season, 'duties'>;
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
  seasonOpened: OpenSeason | null;
  /** Only the tables that changed. */
  seasonChanged: { tables: Partial<Season>; history: History };
  searchProgress: SearchProgress;
  taskProgress: { done: number; total: number };
  /** Menu commands that the window carries out. */
  menu:
    | 'import'
    | 'paste'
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
export type RequestInput<Name extends RequestName> = z.infer<(typeof requestSchemas)[Name]>;

/** Failures cross as values, because Electron rewrites the message of a thrown error. */
export type Answer<Value> = { ok: true; value: Value } | { ok: false; message: string };

/** `window.sittings`, as the preload script exposes it. */
export interface Bridge {
  request<Name extends RequestName>(name: Name, input: RequestInput<Name>): Promise<Answer<Responses[Name]>>;
  /** The payload comes as JSON: the context bridge copies a large season's objects several times more slowly. */
  on(name: keyof Events, listener: (json: string) => void): () => void;
  /** Opens a `.sittings` file that the user dropped on the window. The argument is a DOM `File`. */
  openDropped(file: object): Promise<Answer<void>>;
}
