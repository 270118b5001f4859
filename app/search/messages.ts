// What passes between the main process and the search's own process.
import type { SearchOptions, SearchProgress, SearchResult } from '../../core/schedule/search-types.ts';
import type { Season } from '../../core/season/model.ts';

export type ToSearch = { type: 'start'; season: Season; options: SearchOptions } | { type: 'stop' };

/** Only a repair changes the duties. */
export type Found = SearchResult & Pick<Season, 'duties'>;

export type FromSearch =
  | { type: 'progress'; progress: SearchProgress }
  | { type: 'done'; result: Found }
  | { type: 'failed'; message: string; isInputError: boolean };
