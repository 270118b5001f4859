import type { Events } from '../../core/protocol.ts';

export const CHANNELS = {
  request: 'request',
  openDropped: 'open-dropped',
  event: (name: keyof Events): string => `event:${name}`,
};
