import type { SeasonSearch } from '../search/season-search.ts';
import { tell } from '../window/main-window.ts';
import type { Context } from './context.ts';
import type { Handlers } from './dispatch.ts';

export function searchHandlers(
  { window }: Context,
  search: SeasonSearch,
): Pick<Handlers, 'search' | 'stopSearch'> {
  return {
    search: (request) => search.run(request, (progress) => tell(window, 'searchProgress', progress)),
    stopSearch: () => void search.stop(),
  };
}
