// What the import screen needs from outside its sandbox.
import { clipboard } from 'electron';
import type { RememberedMappings } from '../season/mappings.ts';
import type { Handlers } from './dispatch.ts';

type ImportRequest = 'clipboardText' | 'mappings' | 'rememberMappings' | 'forgetMapping';

export function importHandlers(mappings: RememberedMappings): Pick<Handlers, ImportRequest> {
  return {
    clipboardText: () => clipboard.readText(),
    mappings: () => mappings.list(),
    rememberMappings: (made) => mappings.remember(made),
    forgetMapping: (mapping) => mappings.forget(mapping),
  };
}
