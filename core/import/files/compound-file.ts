// Takes the workbook out of the container that holds an xls, or an encrypted xlsx. SheetJS trusts the container's
// links, so on a damaged one it could go round in circles, or return only the first rows.
import { joinedBytes } from '../../collections.ts';
import { InputError } from '../../errors.ts';
import { DAMAGED, notASpreadsheet, PROTECTED } from './faults.ts';

/** Places in the file's header, and in an entry of its directory, as [MS-CFB] gives them. */
const HEADER = {
  sectorShift: 30,
  tableSectors: 44,
  directory: 48,
  miniTable: 60,
  moreTableSectors: 68,
  tableList: 76,
};
const ENTRY = { nameLength: 64, left: 68, right: 72, child: 76, start: 116, size: 120, length: 128 };
const HEADER_LENGTH = 512;
const MINI_SECTOR = 64;
const SMALLEST_FULL_STREAM = 4096;

function damaged(): never {
  throw new InputError(DAMAGED);
}

function intAt(bytes: Uint8Array, at: number): number {
  if (at < 0 || at + 4 > bytes.length) damaged();
  return bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);
}

/** The sectors of `store` that `table` links together from `start`, until they end or hold `size` bytes. */
function chain(
  store: Uint8Array,
  sectorSize: number,
  table: Uint8Array,
  start: number,
  size = Infinity,
): Uint8Array {
  const sectors = new Set<number>();
  for (
    let sector = start;
    sector >= 0 && sectors.size * sectorSize < size;
    sector = intAt(table, sector * 4)
  ) {
    if (sectors.has(sector) || sector * sectorSize >= store.length) damaged();
    sectors.add(sector);
  }
  const bytes = joinedBytes(
    [...sectors].map((sector) => store.subarray(sector * sectorSize, (sector + 1) * sectorSize)),
  );
  return size === Infinity ? bytes : bytes.length < size ? damaged() : bytes.subarray(0, size);
}

function allocationTable(file: Uint8Array, store: Uint8Array, sectorSize: number): Uint8Array {
  const sectorAt = (sector: number): Uint8Array =>
    store.subarray(sector * sectorSize, (sector + 1) * sectorSize);
  const count = intAt(file, HEADER.tableSectors);
  if (count < 0 || count * sectorSize > store.length) damaged();
  const lists = [file.subarray(HEADER.tableList, HEADER_LENGTH)];
  let next = intAt(file, HEADER.moreTableSectors);
  for (let listed = lists[0].length / 4; listed < count; listed += sectorSize / 4 - 1) {
    lists.push(sectorAt(next).subarray(0, -4));
    next = intAt(sectorAt(next), sectorSize - 4);
  }
  const list = joinedBytes(lists);
  return joinedBytes(Array.from({ length: count }, (_, at) => sectorAt(intAt(list, at * 4))));
}

/** The entries at the top of the directory, by lower-case name. An embedded workbook is lower down. */
function topEntries(directory: Uint8Array): Map<string, Uint8Array> {
  const entries = new Map<string, Uint8Array>();
  const places = new Set([intAt(directory, ENTRY.child)]);
  for (const place of places) {
    if (place < 0) continue;
    const entry = directory.subarray(place * ENTRY.length, (place + 1) * ENTRY.length);
    places.add(intAt(entry, ENTRY.left)).add(intAt(entry, ENTRY.right));
    const name = new TextDecoder('utf-16le').decode(entry.subarray(0, entry[ENTRY.nameLength] - 2));
    entries.set(name.toLowerCase(), entry);
  }
  return entries;
}

export function workbookStream(file: Uint8Array): Uint8Array {
  const sectorSize = 2 ** file[HEADER.sectorShift];
  if (sectorSize !== 512 && sectorSize !== 4096) damaged();
  const store = file.subarray(sectorSize);
  const table = allocationTable(file, store, sectorSize);
  const streamAt = (start: number, size?: number): Uint8Array => chain(store, sectorSize, table, start, size);
  const directory = streamAt(intAt(file, HEADER.directory));
  const entries = topEntries(directory);
  if (entries.has('encryptedpackage')) throw new InputError(PROTECTED);
  const entry = entries.get('workbook') ?? entries.get('book');
  if (!entry) throw new InputError(notASpreadsheet('damaged or another kind of document'));
  const [start, size] = [intAt(entry, ENTRY.start), intAt(entry, ENTRY.size)];
  if (size >= SMALLEST_FULL_STREAM) return streamAt(start, size);
  const [miniStore, miniTable] = [
    streamAt(intAt(directory, ENTRY.start)),
    streamAt(intAt(file, HEADER.miniTable)),
  ];
  return chain(miniStore, MINI_SECTOR, miniTable, start, size);
}
