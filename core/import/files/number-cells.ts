// A number in a workbook may be an ID, a code, a date or a time. Its format says which.
import * as XLSX from 'xlsx';

const formats = XLSX.SSF as {
  is_date(format: string): boolean;
  format(format: string, value: number, options: { date1904: boolean }): string;
};

export function isDateFormat(format: string): boolean {
  return format !== 'General' && formats.is_date(format);
}

export function numberText(
  value: number,
  format: string | undefined,
  shownInFile: string | undefined,
  { isMoment, from1904 }: { isMoment: boolean; from1904: boolean },
): string {
  // Excel keeps 15 digits, so a longer number is shown as what it is: an approximation.
  if (Math.abs(value) >= 1e15) return value.toExponential(14).toUpperCase();
  const exact = String(Number.isInteger(value) ? value : Number(value.toPrecision(15)));
  if (format === 'General') return exact;
  if (format && /^0+$/.test(format) && /^\d+$/.test(exact)) return exact.padStart(format.length, '0');
  const shown = (shownInFile ?? (format && formatted(value, format, from1904)))?.trim();
  if (!shown) return exact;
  // A format that pads with zeros is part of an ID. One that rounds or groups digits only hides it.
  const isPlainNumber = /^-?[\d,]*\.?\d*(E[+-]\d+)?$/.test(shown) && !isMoment;
  const isPadded = Number(shown) === value && (/^0\d/.test(shown) || !Number.isInteger(value));
  return isPlainNumber && !isPadded ? exact : shown;
}

/** Nothing for a format that SheetJS cannot apply. */
function formatted(value: number, format: string, date1904: boolean): string | undefined {
  try {
    return formats.format(format, value, { date1904 });
  } catch {
    return undefined;
  }
}

export function momentText(serial: number, from1904: boolean): string {
  const epoch = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  const iso = new Date(epoch + Math.round(serial * 24 * 60) * 60_000).toISOString();
  if (serial < 1) return iso.slice(11, 16);
  return Number.isInteger(serial) ? iso.slice(0, 10) : `${iso.slice(0, 10)} ${iso.slice(11, 16)}`;
}
