import { Unzip, UnzipInflate } from 'fflate';
import { InputError } from '../../model/errors.js';
import { LIMITS } from '../../model/limits.js';
import type { Content } from '../common/source.js';
import { refuseForeign, unsupported } from './foreign.js';

/** Deflate grows a thousandfold at most, so one piece cannot overshoot the limit by much. */
const PIECE_BYTES = 1 << 13;
const NEEDED = /^xl\/(worksheets\/[^/]+\.xml|[^/]+\.xml|_rels\/[^/]+)$|\.kml$/i;

/** The sheets of a workbook, or the KML files of a KMZ archive by their paths, with its main file first. */
export async function openArchive(bytes: Uint8Array): Promise<Content | [path: string, bytes: Uint8Array][]> {
  const { paths, files } = unpack(bytes);
  if (files.has('xl/workbook.xml')) return (await import('./workbook.js')).readWorkbook(files);
  refuseForeign('archive', paths.join('\n'));
  const maps = [...files].filter(([path]) => /\.kml$/i.test(path));
  // The main file is doc.kml, or else the first that lies in no folder.
  const rank = (path: string): number => (/^doc\.kml$/i.test(path) ? 0 : path.split('/').length);
  if (maps.length > 0) return maps.sort(([a], [b]) => rank(a) - rank(b));
  if (paths.some((path) => path.startsWith('xl/'))) throw damaged();
  throw unsupported('a zip archive', 'the one file in it that holds the data');
}

/** Counts the bytes that come out, as the sizes that an archive states may be false. */
function unpack(bytes: Uint8Array): { paths: string[]; files: Map<string, Uint8Array> } {
  const paths: string[] = [];
  const files = new Map<string, Uint8Array>();
  let size = 0;
  let unfinished = 0;
  const archive = new Unzip((file) => {
    paths.push(file.name);
    if (!NEEDED.test(file.name) || file.name.startsWith('__MACOSX')) return;
    const pieces: Uint8Array[] = [];
    unfinished++;
    file.ondata = (error, piece, isLast) => {
      if (error) throw error;
      size += piece.length;
      pieces.push(piece);
      if (!isLast) return;
      unfinished--;
      files.set(file.name, joined(pieces));
    };
    file.start();
  });
  archive.register(UnzipInflate);

  for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
    try {
      archive.push(bytes.subarray(start, start + PIECE_BYTES), start + PIECE_BYTES >= bytes.length);
    } catch {
      throw damaged();
    }
    if (size > LIMITS.bytes) {
      throw new InputError('limit', `Unpacked, the file is over the limit of ${LIMITS.bytes / 2 ** 20} MiB.`);
    }
  }
  if (unfinished > 0) throw damaged();
  return { paths, files };
}

function joined(pieces: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  let offset = 0;
  for (const piece of pieces) {
    whole.set(piece, offset);
    offset += piece.length;
  }
  return whole;
}

function damaged(): InputError {
  return new InputError('syntax', 'This workbook or archive is damaged or cut short. Save it again.');
}
