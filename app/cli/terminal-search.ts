import type { SearchOptions, SearchProgress, SearchResult } from '../../core/schedule/search-types.ts';
import type { Season } from '../../core/season/model.ts';
import { counted } from '../../core/season/wording.ts';
import { scheduleSeason } from '../search/schedule.ts';
import { showLine } from './show-line.ts';

/** Shows progress if there is a terminal. Ctrl+C stops the search and keeps the best; a second one quits. */
export async function searchOnTerminal(season: Season, options: SearchOptions): Promise<SearchResult> {
  const interruption = new AbortController();
  const stop = (): void => interruption.abort();
  process.once('SIGINT', stop);
  try {
    return await scheduleSeason(season, options, {
      workerUrl: new URL('../search/search-worker.ts', import.meta.url),
      signal: interruption.signal,
      onProgress: (progress) => showLine(describeProgress(progress, options.seconds)),
    });
  } finally {
    process.off('SIGINT', stop);
    showLine('');
  }
}

export function describePairs(sameDay: number, nextDay: number): string {
  return `${counted(sameDay, 'pair')} of exams on one day, ${nextDay.toLocaleString('en')} on consecutive days`;
}

function describeProgress(progress: SearchProgress, seconds: number): string {
  const { elapsedSeconds, unplacedExams, sameDayPairs, nextDayPairs, worth } = progress;
  const wishes = worth === undefined ? '' : `worth ${worth}, `;
  const unplaced = unplacedExams > 0 ? `${unplacedExams} not placed, ` : '';
  return `${Math.floor(elapsedSeconds)} of ${seconds} s: ${unplaced}${wishes}${describePairs(sameDayPairs, nextDayPairs)}`;
}
