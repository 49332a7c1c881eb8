import { encode as encodePng } from 'fast-png';
import { InputError } from '../../model/errors.js';
import { isPgm, readPgm } from '../../raster/pgm.js';
import { checkPixels, isPng, pngSize } from '../../raster/picture.js';
import type { Size } from '../drawing/viewport.js';

const LARGEST_MIB = 8;

const JPEG_SIGNATURE = [0xff, 0xd8, 0xff];
/** The markers from 0xC0 to 0xCF that do not start a frame. */
const JPEG_TABLES = [0xc4, 0xc8, 0xcc];
const LONGEST_SVG_PROLOG = 65_536;
const BASE64_CHUNK = 3 * 4096;

/** For a host to call before it reads the file. Throws an InputError, whose message is fit for a warning. */
export function checkImageSize(byteCount: number): void {
  if (byteCount <= LARGEST_MIB * 1024 * 1024) return;
  throw new InputError('image-too-large', `The image is over the limit of ${LARGEST_MIB} MiB.`);
}

/**
 * A plan's image as a data URL. Its content says what it is, not its name. Pictures use it only as the
 * source of an `<image>`, where an SVG runs no script and fetches nothing. Throws an InputError, whose
 * message is fit for a warning.
 */
export function imageUrlOf(bytes: Uint8Array): string {
  checkImageSize(bytes.length);
  // No browser shows PGM, in which robots save their maps.
  const shown = isPgm(bytes) ? encodePng({ ...readPgm(bytes), channels: 1 }) : bytes;
  return `data:${mediaTypeOf(shown)};base64,${base64Of(shown)}`;
}

function mediaTypeOf(bytes: Uint8Array): string {
  const data = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (isPng(bytes)) {
    checkPixels(pngSize(bytes), 'PNG');
    return 'image/png';
  }
  if (JPEG_SIGNATURE.every((byte, at) => bytes[at] === byte)) {
    checkPixels(jpegSize(data), 'JPEG');
    return 'image/jpeg';
  }
  if (isSvg(bytes)) return 'image/svg+xml';
  throw new InputError(
    'bad-image',
    'The image is not a PNG, JPEG, PGM or SVG file. Save it as one of these.',
  );
}

/** Walks the segments up to the first frame's header. */
function jpegSize(data: DataView): Size | undefined {
  let at = 2;
  while (at + 9 <= data.byteLength && data.getUint8(at) === 0xff) {
    const marker = data.getUint8(at + 1);
    if (marker >> 4 === 0xc && !JPEG_TABLES.includes(marker)) {
      return { height: data.getUint16(at + 5), width: data.getUint16(at + 7) };
    }
    const isPadding = marker === 0xff;
    at += isPadding ? 1 : 2 + data.getUint16(at + 2);
  }
  return undefined;
}

/** Whether the first element, after any declarations and comments, is `svg`. */
function isSvg(bytes: Uint8Array): boolean {
  const byteOrder = { 0xff: 'utf-16le', 0xfe: 'utf-16be' }[bytes[0]];
  const start = new TextDecoder(byteOrder).decode(bytes.subarray(0, LONGEST_SVG_PROLOG)).trimStart();
  if (!start.startsWith('<')) return false;
  const firstElement = /<([^!?][^\s/>]*)/.exec(start.replace(/<!--[^]*?(-->|$)/g, ''))?.[1];
  return firstElement?.split(':').at(-1) === 'svg';
}

export function base64Of(bytes: Uint8Array): string {
  const parts: string[] = [];
  for (let start = 0; start < bytes.length; start += BASE64_CHUNK) {
    parts.push(btoa(String.fromCharCode(...bytes.subarray(start, start + BASE64_CHUNK))));
  }
  return parts.join('');
}
