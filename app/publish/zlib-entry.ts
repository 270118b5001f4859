import { ZipPassThrough } from 'fflate';
import { constants, deflateRawSync } from 'node:zlib';
import type { NewZipEntry } from '../../core/export/xlsx.ts';

/** A zip entry that Node's zlib compresses, which starts much sooner than fflate's own and runs faster. */
class ZlibEntry extends ZipPassThrough {
  override compression = 8;

  protected override process(piece: Uint8Array, isLast: boolean): void {
    // A PDF is compressed already.
    const level = this.filename.endsWith('.pdf') ? 0 : 1;
    // Pieces that end in a flush join up into one stream.
    const finishFlush = isLast ? constants.Z_FINISH : constants.Z_SYNC_FLUSH;
    this.ondata(null, deflateRawSync(piece, { level, finishFlush }), isLast);
  }
}

export const zlibEntry: NewZipEntry = (path) => new ZlibEntry(path);
