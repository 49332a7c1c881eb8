import { InputError } from '../model/errors.js';
import { enforceLimit } from '../model/limits.js';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

const SNIFFED_BYTES = 4096;

/** The one place where users' bytes become text: UTF-8, UTF-16 or Windows-1252, marked or not. */
export function decodeText(bytes: Uint8Array): string {
  enforceLimit('bytes', bytes.length);
  const text = decode(bytes);
  if (text.includes('\0')) {
    throw new InputError('encoding', 'This is not text in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8.');
  }
  return text;
}

export function encodingOf(bytes: Uint8Array): Encoding {
  return utf16Encoding(bytes) ?? (decodeUtf8(bytes) === undefined ? 'windows-1252' : 'utf-8');
}

function decode(bytes: Uint8Array): string {
  const utf16 = utf16Encoding(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  // Without `stream`, Node 20 decodes Windows-1252 as Latin-1 and loses curly quotes.
  return decodeUtf8(bytes) ?? new TextDecoder('windows-1252').decode(bytes, { stream: true });
}

function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function utf16Encoding(bytes: Uint8Array): Encoding | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';

  // Without a mark, digits, spaces and punctuation give it away: every other byte is zero.
  const sample = bytes.subarray(0, SNIFFED_BYTES);
  const zeros = [0, 0];
  sample.forEach((byte, offset) => {
    if (byte === 0) zeros[offset % 2]++;
  });
  if (Math.max(...zeros) * 8 <= sample.length) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}
