// What passes between the main process and the search's own process.
import type { SearchOptions, SearchProgress, SearchResult } from '../../core/schedule/search-types.ts';
import type { Season } from '../../core/season/model.ts';

export type ToSearch = { type: 'start'; season: Season; options: SearchOptions } | { type: 'stop' };

export type FromSearch =
  | { type: 'progress'; progress: SearchProgress }
  | { type: 'done'; result: SearchResult }
  | { type: 'failed'; message: string; isInputError: boolean };
