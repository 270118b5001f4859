// The board is one stop for Tab, and the arrow keys go between the buttons in it.
import { ARROWS, type Direction } from '../../components/arrow-keys.ts';
import type { Carrier } from './carry.svelte.ts';

/** While something is carried, the keys move it instead. */
export function steerCarry(board: Carrier, event: KeyboardEvent): void {
  if (!board.carry) return;
  const arrow = ARROWS[event.key];
  if (event.key === 'Tab') return board.putBack();
  if (arrow) board.carry.step(arrow);
  else if (event.key === 'Escape') board.putBack();
  else if (event.key !== 'Enter' && event.key !== ' ') return;
  else if (!event.repeat) void board.drop();
  event.preventDefault();
  event.stopPropagation();
}

/** The nearest button that lies wholly in that direction, keeping to the same line where it can. */
export function neighbour(
  frame: HTMLElement,
  from: Element,
  [right, down]: Direction,
): HTMLElement | undefined {
  const start = from.getBoundingClientRect();
  let [nearest, least]: [HTMLElement | undefined, number] = [undefined, Infinity];
  for (const button of frame.querySelectorAll('button')) {
    const box = button.getBoundingClientRect();
    const gapX = right < 0 ? start.left - box.right : box.left - start.right;
    const gapY = down < 0 ? start.top - box.bottom : box.top - start.bottom;
    const [ahead, aside] = right ? [gapX, box.top - start.top] : [gapY, box.left - start.left];
    const distance = ahead + (right ? 8 : 1) * Math.abs(aside);
    if (ahead > -1 && distance < least) [nearest, least] = [button, distance];
  }
  return nearest;
}

/** Hands the focus that Tab gives the frame to the button that last had it. */
export function oneTabStop(frame: HTMLElement): () => void {
  const listening = new AbortController();
  let last: HTMLElement | undefined;
  const enter = ({ target }: FocusEvent): void => {
    if (target !== frame) {
      last = target as HTMLElement;
      // Or Shift+Tab would stop at the frame on its way out.
      frame.tabIndex = -1;
    } else if (frame.matches(':focus-visible')) {
      (last?.isConnected ? last : frame.querySelector<HTMLElement>('[data-exam]'))?.focus();
    }
  };
  frame.tabIndex = 0;
  frame.addEventListener('focusin', enter, listening);
  frame.addEventListener('focusout', () => (frame.tabIndex = 0), listening);
  return () => listening.abort();
}
