/** Rewrites the line of progress, if there is a terminal. It is cut short, for a wrapped line cannot be rewritten. */
export function showLine(text: string): void {
  const { stderr } = process;
  if (!stderr.isTTY) return;
  stderr.cursorTo(0);
  stderr.write(text.slice(0, (stderr.columns || 80) - 1));
  stderr.clearLine(1);
}
