// The code of every document and export would hold up each start, so it is loaded when one is first asked for.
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
  let loading: Promise<Pick<Handlers, PublishRequest>> | undefined;
  const forward = (name: PublishRequest) => async (input: never) => {
    loading ??= import('./publish.ts').then(({ publishHandlers }) => publishHandlers(context));
    return (await loading)[name](input);
  };
  return Object.fromEntries(REQUESTS.map((name) => [name, forward(name)])) as Pick<Handlers, PublishRequest>;
}
