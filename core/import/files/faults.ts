// The causes and cures that more than one reader gives.

export const DAMAGED = 'The workbook is damaged or cut short. Download or export it again.';
export const PROTECTED =
  'The workbook is protected by a password. Open it in Excel, and save a copy without one.';

export function notASpreadsheet(what: string): string {
  return `The file is ${what}, not a spreadsheet. Export the data as an Excel workbook or as CSV.`;
}
