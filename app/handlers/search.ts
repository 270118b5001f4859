import type { SearchProgress } from '../../core/schedule/search-types.ts';
import type { SeasonSearch } from '../search/season-search.ts';
import { tell } from '../window/main-window.ts';
import type { Context } from './context.ts';
import type { Handlers } from './dispatch.ts';

export function searchHandlers(
  { window }: Context,
  search: SeasonSearch,
): Pick<Handlers, 'search' | 'stopSearch' | 'repair' | 'acceptRepair'> {
  const report = (progress: SearchProgress): void => tell(window, 'searchProgress', progress);
  return {
    search: (request) => search.run(request, report),
    stopSearch: () => void search.stop(),
    repair: () => search.proposeRepair(report),
    acceptRepair: () => search.acceptRepair(),
  };
}
