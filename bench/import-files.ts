// A registrar's export of any size, as CSV and as the xlsx that Excel would save.
import { strToU8, unzipSync, zipSync } from 'fflate';
import * as XLSX from 'xlsx';
import { columnLetter } from '../core/import/sheet.ts';

type Rows = (string | number)[][];

const EXAMS_EACH = 5;
const SUBJECTS = ['MAR', 'BIO', 'HIS', 'PHY', 'LAW', 'ECO', 'ART', 'GEO'];
const GIVEN_NAMES = ['Ann', 'Bo', 'Zoë', 'Ivan', 'María', 'Wei', 'Omar'];

/** Five columns. Each student has five different exams, so no row is a duplicate. */
export function exportRows(enrolments: number): Rows {
  const examCount = Math.min(4000, Math.ceil(enrolments / 60));
  const rows = Array.from({ length: enrolments }, (_, at) => {
    const student = Math.floor(at / EXAMS_EACH);
    const exam = (student * 7919 + (at % EXAMS_EACH) * (1 + (student % 97))) % examCount;
    const name = `${GIVEN_NAMES[student % GIVEN_NAMES.length]} ${columnLetter(student).toLowerCase()}son`;
    const code = `${SUBJECTS[exam % SUBJECTS.length]}${1000 + exam}`;
    return [20_000_000 + student, name, code, `Topics in ${columnLetter(exam)}`, 'Enrolled'];
  });
  return [['Student ID', 'Name', 'Course code', 'Course title', 'Status'], ...rows];
}

export function csvOf(rows: Rows): Uint8Array {
  return strToU8(rows.map((row) => row.join(',')).join('\r\n'));
}

/** The two large parts are written here, because SheetJS would take longer to write them than the benchmark runs. */
export function xlsxOf(rows: Rows): Uint8Array {
  const strings = new Map<string, number>();
  function cellXml(value: string | number, place: string): string {
    if (typeof value === 'number') return `<c r="${place}"><v>${value}</v></c>`;
    if (!strings.has(value)) strings.set(value, strings.size);
    return `<c r="${place}" t="s"><v>${strings.get(value)}</v></c>`;
  }
  const rowsXml = rows.map((row, at) => {
    const cells = row.map((value, column) => cellXml(value, `${columnLetter(column)}${at + 1}`));
    return `<row r="${at + 1}" spans="1:${row.length}">${cells.join('')}</row>`;
  });
  const stringsXml = [...strings.keys()].map((text) => `<si><t>${text}</t></si>`);
  const frame = XLSX.utils.book_new(XLSX.utils.aoa_to_sheet([['']]), 'Export');
  const written = XLSX.write(frame, { type: 'buffer', bookType: 'xlsx', bookSST: true }) as Uint8Array;
  const namespace = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
  const parts = {
    ...unzipSync(written),
    'xl/worksheets/sheet1.xml': strToU8(
      `<worksheet ${namespace}><sheetData>${rowsXml.join('')}</sheetData></worksheet>`,
    ),
    'xl/sharedStrings.xml': strToU8(`<sst ${namespace}>${stringsXml.join('')}</sst>`),
  };
  return zipSync(parts, { level: 1 });
}
