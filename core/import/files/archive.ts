// Unpacks a zipped workbook. SheetJS checks neither sizes nor checksums, so a damaged digit would pass as another.
import { strFromU8, unzipSync, type UnzipFileInfo, type Unzipped } from 'fflate';
import { InputError } from '../../errors.ts';
import { DAMAGED, notASpreadsheet, PROTECTED } from './faults.ts';
import { checkSize } from './limits.ts';

const DIRECTORY_ENTRY = 0x02014b50;
const ENTRY_LENGTH = 46;
const FLAGS_AT = 6;
const CHECKSUM_AT = 16;

export function unpack(bytes: Uint8Array): Unzipped {
  // The directory alone is read first, so nothing is unpacked before its size is known.
  const listed: UnzipFileInfo[] = [];
  unzip(bytes, (part) => {
    listed.push(part);
    return false;
  });
  checkSize(listed.reduce((sum, part) => sum + part.originalSize, 0));
  if (listed.some(({ name }) => name === 'encrypted-package')) throw new InputError(PROTECTED);
  if (!listed.some(({ name }) => /^(xl[\\/]|content\.xml$|Index\/)/i.test(name)))
    throw new InputError(notASpreadsheet('a zip archive or a document'));
  if (bytes[FLAGS_AT] & 1) throw new InputError(PROTECTED);
  const parts = unzip(bytes, () => true);
  const checksums = listedChecksums(bytes, listed.length);
  if (!Object.values(parts).every((part) => checksums.has(crc32(part)))) throw new InputError(DAMAGED);
  const textOf = (name: string): string => (name in parts ? strFromU8(parts[name]) : '');
  if (textOf('META-INF/manifest.xml').includes('encryption-data')) throw new InputError(PROTECTED);
  if (/opendocument\.(?!spreadsheet)/.test(textOf('mimetype')))
    throw new InputError(notASpreadsheet('a document'));
  return parts;
}

function unzip(bytes: Uint8Array, filter: (part: UnzipFileInfo) => boolean): Unzipped {
  try {
    return unzipSync(bytes, { filter });
  } catch (error) {
    throw new InputError(DAMAGED, { cause: error });
  }
}

/** fflate does not report them, so they are taken from the directory at the archive's end. */
function listedChecksums(bytes: Uint8Array, count: number): Set<number> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const checksums: number[] = [];
  for (let at = bytes.length - ENTRY_LENGTH; at >= 0 && checksums.length < count; at--)
    if (view.getUint32(at, true) === DIRECTORY_ENTRY) checksums.push(view.getInt32(at + CHECKSUM_AT, true));
  return new Set(checksums);
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 255] ^ (crc >>> 8);
  return ~crc;
}
