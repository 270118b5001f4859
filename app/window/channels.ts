import type { Events } from '../../core/protocol.ts';

export const CHANNELS = {
  request: 'request',
  openDropped: 'open-dropped',
  answer: (ticket: string): string => `answer:${ticket}`,
  event: (name: keyof Events): string => `event:${name}`,
};
