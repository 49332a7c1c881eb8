import { decode, type DecodedPng } from 'fast-png';
import { Unzlib } from 'fflate';
import { checkPixels, damaged, pngSize, type GreyPicture } from './picture.js';

const SIGNATURE_LENGTH = 8;
const NEEDED_CHUNKS = new Set(['IHDR', 'PLTE', 'tRNS', 'IDAT', 'IEND']);
/** Samples in a pixel, by the type of colour. */
const CHANNELS = [1, 0, 3, 1, 2, 0, 4];
/** Unpacks to 16 MB at most. */
const SLICE = 16_384;

/** `checkSize` is told how many bytes the pixels take, before they are unpacked. */
export function readPng(bytes: Uint8Array, checkSize: (byteCount: number) => void): GreyPicture {
  const size = pngSize(bytes);
  checkPixels(size, 'PNG');
  const bitsPerPixel = bytes[24] * (CHANNELS[bytes[25]] ?? 0);
  const byteCount = size.height * Math.ceil((size.width * bitsPerPixel) / 8);
  checkSize(byteCount);
  try {
    // Each row of each interlaced pass adds a byte or two.
    return greysOf(decode(pixelChunks(bytes, byteCount + 4 * size.height + 64)));
  } catch {
    throw damaged('PNG');
  }
}

/** The file without its other chunks. The decoder unpacks without a limit, so the pixels are measured first. */
function pixelChunks(bytes: Uint8Array, mostUnpacked: number): Uint8Array {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let unpacked = 0;
  const meter = new Unzlib((part) => {
    if ((unpacked += part.length) > mostUnpacked) throw damaged('PNG');
  });
  const kept = Uint8Array.from(bytes);
  let length = SIGNATURE_LENGTH;
  for (let at = SIGNATURE_LENGTH, type = ''; type !== 'IEND';) {
    const chunk = bytes.subarray(at, at + 12 + view.getUint32(at));
    type = String.fromCharCode(...chunk.subarray(4, 8));
    at += chunk.length;
    if (!NEEDED_CHUNKS.has(type)) continue;
    if (type === 'IHDR' && length > SIGNATURE_LENGTH) throw damaged('PNG');
    kept.set(chunk, length);
    length += chunk.length;
    const packed = chunk.subarray(8, type === 'IDAT' ? -4 : 8);
    for (let start = 0; start < packed.length; start += SLICE) {
      meter.push(packed.subarray(start, start + SLICE));
    }
  }
  return kept.subarray(0, length);
}

/** The mean of each pixel's colours. */
function greysOf(png: DecodedPng): GreyPicture {
  const { width, height, channels, depth, palette } = png;
  const [data, isClear] = [new Uint8Array(width * height), new Uint8Array(width * height)];
  const toByte = 255 / (2 ** depth - 1);
  const own = new Array<number>(channels);
  for (let at = 0; at < data.length; at++) {
    for (let channel = 0; channel < channels; channel++) own[channel] = sampleAt(png, at, channel) * toByte;
    const color = palette ? palette[sampleAt(png, at, 0)] : own;
    data[at] = Math.round(color.length < 3 ? color[0] : (color[0] + color[1] + color[2]) / 3);
    const hasAlpha = color.length % 2 === 0;
    if (hasAlpha && color[color.length - 1] < 128) isClear[at] = 1;
  }
  return { width, height, data, isClear };
}

/** Samples of under 8 bits are packed, and each row starts a new byte. */
function sampleAt({ data, width, channels, depth }: DecodedPng, pixel: number, channel: number): number {
  if (depth >= 8) return data[pixel * channels + channel];
  const bit = (pixel % width) * depth;
  const byte = data[Math.floor(pixel / width) * Math.ceil((width * depth) / 8) + (bit >> 3)];
  return (byte >> (8 - depth - (bit & 7))) & (2 ** depth - 1);
}
