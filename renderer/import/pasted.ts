// Copied cells become a file, so that they take the same road as any other import.

export const PASTED = 'Pasted cells';

export function pastedFile(text: string, earlier: readonly File[]): File {
  if (text.trim() === '')
    throw new Error('There are no cells to paste. Copy them in Excel, with their headings, and try again.');
  const isTaken = (name: string): boolean => earlier.some((file) => file.name === name);
  let name = PASTED;
  for (let copy = 2; isTaken(name); copy++) name = `${PASTED} ${copy}`;
  // A spreadsheet puts tabs between cells, so the commas in them separate nothing.
  return new File([text.includes('\t') ? `sep=\t\n${text}` : text], name);
}
