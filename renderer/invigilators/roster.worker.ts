import { makeRoster } from '../../core/invigilation/roster/make-roster.ts';
import type { RosterTask } from '../../core/invigilation/roster/task.ts';

addEventListener('message', ({ data }: MessageEvent<RosterTask>) => postMessage(makeRoster(data)));
