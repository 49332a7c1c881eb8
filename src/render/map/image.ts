import { InputError } from '../../model/errors.js';
import { formatInteger } from '../../text/numbers.js';
import type { Size } from '../drawing/viewport.js';

const LARGEST_MIB = 8;
/** A small file can unpack to gigabytes. */
const MOST_PIXELS = 64_000_000;

const PNG_SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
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
  return `data:${mediaTypeOf(bytes)};base64,${base64Of(bytes)}`;
}

function mediaTypeOf(bytes: Uint8Array): string {
  const startsWith = (signature: number[]): boolean => signature.every((byte, at) => bytes[at] === byte);
  const data = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (startsWith(PNG_SIGNATURE)) {
    checkPixels(pngSize(data), 'PNG');
    return 'image/png';
  }
  if (startsWith(JPEG_SIGNATURE)) {
    checkPixels(jpegSize(data), 'JPEG');
    return 'image/jpeg';
  }
  if (isSvg(bytes)) return 'image/svg+xml';
  throw new InputError('bad-image', 'The image is not a PNG, JPEG or SVG file. Save it as one of these.');
}

function checkPixels(size: Size | undefined, format: string): void {
  if (!size?.width || !size.height) throw new InputError('bad-image', `The ${format} image is damaged.`);
  if (size.width * size.height <= MOST_PIXELS) return;
  const pixels = `${formatInteger(size.width)} × ${formatInteger(size.height)} pixels`;
  const message = `The image has ${pixels}, over the limit of ${MOST_PIXELS / 1e6} million.`;
  throw new InputError('image-too-large', message);
}

function pngSize(data: DataView): Size | undefined {
  return data.byteLength < 24 ? undefined : { width: data.getUint32(16), height: data.getUint32(20) };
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

function base64Of(bytes: Uint8Array): string {
  const parts: string[] = [];
  for (let start = 0; start < bytes.length; start += BASE64_CHUNK) {
    parts.push(btoa(String.fromCharCode(...bytes.subarray(start, start + BASE64_CHUNK))));
  }
  return parts.join('');
}
