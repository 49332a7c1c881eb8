import { checkPixels, damaged, type GreyPicture } from './picture.js';

const LONGEST_HEADER = 4096;
const GAP = '(?:\\s|#[^\\r\\n]*[\\r\\n])+';
const HEADER = new RegExp(`^P([25])${GAP}(\\d+)${GAP}(\\d+)${GAP}(\\d+)\\s`);
const [DIGIT_0, DIGIT_9, CARRIAGE_RETURN, LINE_FEED] = [48, 57, 13, 10];

export function isPgm(bytes: Uint8Array): boolean {
  return /^P[25][\s#]/.test(String.fromCharCode(...bytes.subarray(0, 3)));
}

/** Netpbm's grey picture, as bytes (P5) or as decimal numbers (P2). */
export function readPgm(bytes: Uint8Array): GreyPicture {
  const header = HEADER.exec(String.fromCharCode(...bytes.subarray(0, LONGEST_HEADER)));
  if (!header) throw damaged('PGM');
  const [kind, width, height, white] = header.slice(1).map(Number);
  checkPixels({ width, height }, 'PGM');
  if (white < 1 || white > 0xffff) throw damaged('PGM');

  const body = bytes.subarray(header[0].length);
  const count = width * height;
  const samples = kind === 2 ? decimals(body, count) : binaries(bytes, header[0].length, count, white > 0xff);
  if (samples.length < count) throw damaged('PGM', 'cut short');
  const data = new Uint8Array(count);
  for (let at = 0; at < count; at++) data[at] = Math.round(255 * Math.min(1, samples[at] / white));
  return { width, height, data };
}

function binaries(bytes: Uint8Array, start: number, count: number, isWide: boolean): ArrayLike<number> {
  // A program on Windows may end the header with two bytes in place of one.
  const hasSpare = bytes.length - start > count * (isWide ? 2 : 1);
  const endsInPair = hasSpare && bytes[start - 1] === CARRIAGE_RETURN && bytes[start] === LINE_FEED;
  const body = bytes.subarray(endsInPair ? start + 1 : start);
  return isWide
    ? new Uint16Array(body.length >> 1).map((_, at) => 256 * body[2 * at] + body[2 * at + 1])
    : body;
}

function decimals(body: Uint8Array, most: number): ArrayLike<number> {
  const samples = new Uint16Array(Math.min(most, body.length));
  let count = 0;
  let isInNumber = false;
  for (const byte of body) {
    const isDigit = byte >= DIGIT_0 && byte <= DIGIT_9;
    if (isDigit && !isInNumber) count++;
    if (isDigit) samples[count - 1] = 10 * samples[count - 1] + byte - DIGIT_0;
    isInNumber = isDigit;
  }
  return samples.subarray(0, count);
}
