// The code of every document and export would hold up each start, so it is loaded when one is first asked for.
import { lazy } from '../../core/caches.ts';
import type { Context } from './context.ts';
import type { Handlers } from './dispatch.ts';

const REQUESTS = [
  'print',
  'savePdf',
  'savePdfEach',
  'saveWorkbook',
  'saveCalendars',
  'exportFile',
  'cancelTask',
  'reveal',
] as const;

export type PublishRequest = (typeof REQUESTS)[number];

export function lazyPublishHandlers(context: Context): Pick<Handlers, PublishRequest> {
  const loaded = lazy(async () => (await import('./publish.ts')).publishHandlers(context));
  const forward = (name: PublishRequest) => async (input: never) => (await loaded())[name](input);
  return Object.fromEntries(REQUESTS.map((name) => [name, forward(name)])) as Pick<Handlers, PublishRequest>;
}
