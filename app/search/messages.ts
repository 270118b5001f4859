// What passes between the main process and the search's own process.
import type { SearchOptions, SearchProgress, SearchResult } from '../../core/schedule/search-types.ts';
import type { EncodedSeason } from '../../core/season/encoded.ts';
import type { Season, Timetable } from '../../core/season/model.ts';

export type ToSearch = { type: 'start'; season: EncodedSeason; options: SearchOptions } | { type: 'stop' };

/** Only a repair changes the duties. */
export type SearchAnswer = SearchResult & Pick<Season, 'duties'>;

export type FromSearch =
  | { type: 'progress'; progress: SearchProgress }
  | { type: 'checkpoint'; timetable: Timetable }
  | { type: 'done'; result: SearchAnswer }
  | { type: 'failed'; message: string; stack?: string; isInputError: boolean };
