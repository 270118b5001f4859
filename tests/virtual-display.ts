// An X display for one worker alone, so that tests side by side share neither the focus nor the clipboard.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';

/** Workers start together, so each looks for a free display from a number of its own. */
const firstNumber = (worker: number) => 100 + 20 * worker;

/** Every program that `work` starts is shown on the display. */
export async function onVirtualDisplay(worker: number, work: () => Promise<void>): Promise<void> {
  const options = ['-n', `${firstNumber(worker)}`, '-a', '-s', '-screen 0 1600x1000x24 -noreset'];
  // The display lasts until its input closes, so it ends even with a worker that is killed.
  const display = spawn('xvfb-run', [...options, 'sh', '-c', 'echo "$DISPLAY $XAUTHORITY"; cat'], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const ended = once(display, 'close');
  const [line] = await Promise.race([once(createInterface(display.stdout), 'line'), ended]);
  const found = /^(:\d+) (.+)/.exec(line);
  if (!found) throw new Error('xvfb-run could not start a virtual display.');
  Object.assign(process.env, { DISPLAY: found[1], XAUTHORITY: found[2] });
  await work();
  display.stdin.end();
  await ended;
}
