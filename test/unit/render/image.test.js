import { expect, test } from 'vitest';
import { imageUrlOf } from '../../../src/render/map/image.js';

const hex = (digits) => Buffer.from(digits.replaceAll(' ', ''), 'hex');
const word = (value, bytes) => value.toString(16).padStart(2 * bytes, '0');
const png = (width, height) =>
  hex(`89504e470d0a1a0a 0000000d 49484452 ${word(width, 4)} ${word(height, 4)} 08`);
/** A comment, a Huffman table and a byte of padding come before the frame. */
const jpeg = (width, height) =>
  hex(`ffd8 fffe0004 ffc0 ffc40002 ff ffc2000b08 ${word(height, 2)} ${word(width, 2)} 01`);
const SVG = '<?xml version="1.0"?>\n<!-- <html> -->\n<!DOCTYPE svg [<!ENTITY a "b">]>\n<svg xmlns="x"/>';

test.each([
  ['image/png', png(8000, 8000)],
  ['image/png', Buffer.concat([png(1, 1), Buffer.alloc(50_000, 0xfe)])],
  ['image/jpeg', jpeg(640, 480)],
  ['image/svg+xml', Buffer.from(SVG)],
  ['image/svg+xml', Buffer.from(`\uFEFF ${SVG}`)],
  ['image/svg+xml', Buffer.from(`\uFEFF${SVG}`, 'utf16le')],
])('%s is known by its content, and embedded whole', (type, bytes) => {
  expect(imageUrlOf(bytes)).toBe(`data:${type};base64,${bytes.toString('base64')}`);
});

test.each([
  ['an empty file', Buffer.alloc(0), /not a PNG, JPEG, PGM or SVG/],
  ['a GIF', Buffer.from('GIF89a'), /not a PNG, JPEG, PGM or SVG/],
  ['a page with an SVG in it', Buffer.from('<html><svg/></html>'), /not a PNG, JPEG, PGM or SVG/],
  ['text that mentions one', Buffer.from('see <svg>'), /not a PNG, JPEG, PGM or SVG/],
  ['a PNG that is cut short', png(1, 1).subarray(0, 20), /PNG image is damaged/],
  ['a JPEG with no frame', hex('ffd8 fffe0004 0000'), /JPEG image is damaged/],
  ['a PNG of too many pixels', png(30_000, 20_000), /30,000 × 20,000 pixels/],
  ['a JPEG of too many pixels', jpeg(9000, 8000), /9,000 × 8,000 pixels/],
  ['a file of too many bytes', Buffer.concat([png(1, 1)], 8 * 1024 * 1024 + 1), /limit of 8 MiB/],
])('%s is refused', (_, bytes, message) => {
  expect(() => imageUrlOf(bytes)).toThrow(message);
});
