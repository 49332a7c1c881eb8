import { InputError } from '../model/errors.js';
import { formatInteger } from '../text/numbers.js';

/** A small file can unpack to gigabytes. */
const MOST_PIXELS = 64_000_000;
const PNG_SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];

export interface PictureSize {
  readonly width: number;
  readonly height: number;
}

export interface GreyPicture extends PictureSize {
  /** From 0 for black to 255 for white, row by row from the top. */
  readonly data: Uint8Array;
  /** 1 for each pixel that is transparent, if any can be. */
  readonly isClear?: Uint8Array;
}

export function isPng(bytes: Uint8Array): boolean {
  return PNG_SIGNATURE.every((byte, at) => bytes[at] === byte);
}

export function pngSize(bytes: Uint8Array): PictureSize | undefined {
  const data = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  return data.byteLength < 24 ? undefined : { width: data.getUint32(16), height: data.getUint32(20) };
}

export function checkPixels(size: PictureSize | undefined, format: string): asserts size is PictureSize {
  if (!size?.width || !size.height) throw damaged(format);
  if (size.width * size.height <= MOST_PIXELS) return;
  const pixels = `${formatInteger(size.width)} × ${formatInteger(size.height)} pixels`;
  const message = `The image has ${pixels}, over the limit of ${MOST_PIXELS / 1e6} million.`;
  throw new InputError('image-too-large', message);
}

export function damaged(format: string, how = 'damaged'): InputError {
  return new InputError('bad-image', `The ${format} image is ${how}.`);
}
