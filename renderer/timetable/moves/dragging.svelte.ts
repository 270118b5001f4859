// Carrying a card with the pointer.
import type { Carrier } from './carry.svelte.ts';

// In pixels.
const SLACK = 5;
const EDGE = 40;
const TOP_SPEED = 18;

function speedAt(position: number, start: number, end: number): number {
  const depth = Math.max(0, position - (end - EDGE)) - Math.max(0, start + EDGE - position);
  return TOP_SPEED * Math.max(-1, Math.min(1, depth / EDGE));
}

export function targetOf(element: Element | null): string | undefined {
  return element?.closest<HTMLElement>('[data-target]')?.dataset.target;
}

export class Dragging {
  /** Where the pointer is, once a press has become a drag. */
  pointer = $state.raw<{ x: number; y: number }>();
  /** The click that ends a drag must not select the card. */
  hasJustEnded = false;
  readonly #board: Carrier;

  constructor(board: Carrier) {
    this.#board = board;
  }

  press(press: PointerEvent, pickUp: () => void, scroller: Element): void {
    const board = this.#board;
    const listening = new AbortController();
    const { signal } = listening;

    const aim = (x: number, y: number): void =>
      board.carry?.pointAt(targetOf(document.elementFromPoint(x, y)));
    const scroll = (): void => {
      if (!this.pointer || !board.carry || signal.aborted) return;
      const [{ x, y }, box] = [this.pointer, scroller.getBoundingClientRect()];
      scroller.scrollBy(speedAt(x, box.left, box.right), speedAt(y, box.top, box.bottom));
      aim(x, y);
      requestAnimationFrame(scroll);
    };
    const move = ({ clientX: x, clientY: y }: PointerEvent): void => {
      if (!this.pointer) {
        if (Math.hypot(x - press.clientX, y - press.clientY) < SLACK) return;
        pickUp();
        requestAnimationFrame(scroll);
      }
      this.pointer = { x, y };
    };
    const release = ({ type, clientX, clientY }: PointerEvent): void => {
      listening.abort();
      if (!this.pointer) return;
      this.pointer = undefined;
      this.hasJustEnded = true;
      setTimeout(() => (this.hasJustEnded = false));
      if (type === 'pointercancel') return board.putBack();
      aim(clientX, clientY);
      void board.drop();
    };

    window.addEventListener('pointermove', move, { signal });
    window.addEventListener('pointerup', release, { signal });
    window.addEventListener('pointercancel', release, { signal });
  }
}
