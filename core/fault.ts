// What may be kept of an error. Its message is left out, since that can quote a student's name or a file's.
import { z } from 'zod';

const KIND = /^[A-Za-z]{0,30}Error$/;
const CODE = /^(E[A-Z]{2,15}|(SQLITE|ERR)_[A-Z_]{1,50})$/;
const PLACE = /(?:[\w.-]+\.c?js|node:[\w/]+):\d+:\d+/;
const FRAME = new RegExp(`^ +at .*?(${PLACE.source})\\)?$`, 'gm');
const MOST_FRAMES = 12;

export const faultSchema = z.object({
  kind: z.string().regex(KIND),
  /** The system's or SQLite's, such as `ENOSPC`. */
  code: z.string().regex(CODE).optional(),
  /** Such as `main.js:120:7`. Folders can name the user, and a function can be named after data. */
  frames: z.array(z.string().regex(new RegExp(`^${PLACE.source}$`))).max(MOST_FRAMES),
});

export type Fault = z.infer<typeof faultSchema>;

export function faultOf(error: unknown): Fault {
  if (!(error instanceof Error)) return { kind: 'UnknownError', frames: [] };
  return {
    kind: KIND.test(error.name) ? error.name : 'Error',
    code: codeOf(error) ?? codeOf(error.cause),
    frames: [...framesOf(error.cause), ...framesOf(error)].slice(0, MOST_FRAMES),
  };
}

function codeOf(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | undefined)?.code;
  return typeof code === 'string' && CODE.test(code) ? code : undefined;
}

/** A stack opens with the message, whose own lines may look like frames. */
function framesOf(error: unknown): string[] {
  if (!(error instanceof Error)) return [];
  const { stack = '', message } = error;
  const start = stack.indexOf(message);
  if (start < 0) return [];
  const frames = stack.slice(start + message.length).matchAll(FRAME);
  return Array.from(frames, ([, place]) => place);
}
