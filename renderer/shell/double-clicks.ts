/**
 * The first half of a double click may close a dialog or move a button, and bring another button under the
 * pointer, such as a message's Undo. The second half was never meant for that one.
 */
export function ignoreStrayDoubleClicks(): void {
  let first: Element | null = null;
  const onclick = (event: MouseEvent): void => {
    const button = (event.target as Element).closest('button');
    if (event.detail <= 1) first = button;
    else if (button && button !== first) {
      event.preventDefault();
      event.stopPropagation();
    }
  };
  addEventListener('click', onclick, { capture: true });
}
