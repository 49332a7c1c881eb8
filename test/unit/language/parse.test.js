import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseDocument } from '../../../src/language/document.js';
import { parseNetwork, readNetwork } from '../../../src/language/read.js';
import { decodeText } from '../../../src/language/decode.js';
import { tokenSoup } from '../../support/arbitrary-text.js';
import { linkNames, meaningOf } from '../../support/marked.js';

function clean(text) {
  const document = parseDocument(text);
  expect(document.diagnostics).toEqual([]);
  return document;
}

test('reads every kind of statement', () => {
  const document = clean(`
    gate -> shed, "north fence" # before its agents
    region rect (40, 25) (0, 0); require guarantee 1/4
    origin (-122.45, 37.76)
    target school at (3, 4) weight 120
    target backlog
    disk mast at (20, 12) radius 9
    agent gate at (2, 3) { set early covers school,
      backlog
      use mast }
    agent shed
    {
      use mast; set idle
    }
    agent "north fence", 7
    clique shed, "north fence", 7`);
  const mast = { kind: 'disk', name: 'mast', shared: true, center: { x: 20, y: 12 }, radius: 9 };
  expect(meaningOf(document)).toMatchObject({
    objective: 'targets',
    requiredGuarantee: 0.25,
    origin: { longitude: -122.45, latitude: 37.76 },
    region: {
      vertices: [
        { x: 40, y: 25 },
        { x: 0, y: 25 },
        { x: 0, y: 0 },
        { x: 40, y: 0 },
      ],
    },
    targets: [
      { name: 'school', position: { x: 3, y: 4 }, weight: 120 },
      { name: 'backlog', weight: 1 },
    ],
    agents: [
      {
        name: 'gate',
        position: { x: 2, y: 3 },
        strategies: [{ name: 'early', covers: ['school', 'backlog'] }, mast],
      },
      { name: 'shed', strategies: [mast, { name: 'idle', covers: [] }] },
      { name: 'north fence', strategies: [] },
      { name: '7' },
    ],
    links: ['gate>north fence', 'gate>shed', 'north fence>7', 'shed>7', 'shed>north fence'],
  });
});

test.each([
  ['agent a, b, c, d; a, b -> c -> d', ['a>c', 'b>c', 'c>d']],
  ['agent cam-1, cam-2; cam-1->cam-2', ['cam-1>cam-2']],
  ['agent 7, 007, 1e-3, 7.0; 7->007→1e-3->7.0', ['007>1e-3', '1e-3>7.0', '7>007']],
  ['agent A, a; A -> a', ['A>a']],
  ['agent "at", "a\\"b\\\\"; "at" -> "a\\"b\\\\"', ['at>a"b\\']],
  ['agent "say “hi”", "#;{"; "say “hi”" -> "#;{"', ['say “hi”>#;{']],
  ['agent 北, हिन्दी, 𝒜; 北 -> हिन्दी -> 𝒜', ['हिन्दी>𝒜', '北>हिन्दी']],
  ['agent __proto__, constructor; __proto__ -> constructor', ['__proto__>constructor']],
  ['agent area-1, disk.2; area-1 -> disk.2', ['area-1>disk.2']],
  ['agent a, b, c\na -> b, # why\n\n  c', ['a>b', 'a>c']],
])('reads the names and links of %s', (text, links) => {
  expect(linkNames(clean(text))).toEqual(links);
});

test.each([
  ['.5', 0.5],
  ['5.', 5],
  ['1e-3', 0.001],
  ['1E+3', 1000],
  ['+2', 2],
  ['−1.5e−1', -0.15],
  ['-0', 0],
])('reads the number %s', (written, value) => {
  expect(clean(`agent a at (${written},${written})`).field.agents[0].position).toEqual({
    x: value,
    y: value,
  });
});

test.each([
  ['1/4', 0.25],
  ['0.25', 0.25],
  ['25%', 0.25],
  ['25 %', 0.25],
])('reads the guarantee %s', (written, value) => {
  expect(clean(`require guarantee ${written}`).field.requiredGuarantee).toBe(value);
});

test('takes a polygon that repeats its first point, and straight corners', () => {
  expect(clean('region polygon (0, 0) (1, 0) (2, 0) (0, 2) (0, 0)').field.region.vertices).toHaveLength(4);
});

describe('a file means the same however it was saved', () => {
  const text = 'agent "é b" { disk p at (-1, 0.5) radius 1 } # à\nagent c\n"é b" -> c\n';
  const utf16 = Buffer.from(text, 'utf16le');
  test.each([
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${text}`)],
    ['UTF-16 with a mark', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['UTF-16 without one', utf16],
    ['big-endian UTF-16', Buffer.from(utf16).swap16()],
    ['Windows-1252 with curly quotes', Buffer.from(text.replaceAll('"é b"', '\x93é b\x94'), 'latin1')],
    ['CRLF', Buffer.from(text.replaceAll('\n', '\r\n'))],
    ['CR', Buffer.from(text.replaceAll('\n', '\r'))],
    ['no-break spaces', Buffer.from(text.replaceAll(' ', '\u00A0'))],
    ['decomposed accents', Buffer.from(text.normalize('NFD'))],
    ['typeset signs', Buffer.from(text.replace('->', '→').replace('-1', '−1'))],
    ['capital keywords', Buffer.from(text.replace(/agent|disk|at|radius/g, (word) => word.toUpperCase()))],
  ])('%s', (_, bytes) => {
    expect(meaningOf(clean(decodeText(bytes)))).toEqual(meaningOf(clean(text)));
  });
});

test('readNetwork throws the first error with its place', () => {
  const fault = expect.objectContaining({ code: 'unknown-name', place: { line: 2, column: 6 } });
  expect(() => readNetwork('agent a\r\na -> b')).toThrow(fault);
});

test('any text parses, with its diagnostics inside it', () => {
  const property = (text) => {
    const { diagnostics, hasErrors } = parseDocument(text);
    expect(diagnostics.every(({ start, end }) => 0 <= start && start <= end && end <= text.length)).toBe(
      true,
    );
    expect(parseNetwork(text).network === undefined).toBe(hasErrors);
  };
  fc.assert(fc.property(fc.oneof(tokenSoup, fc.string({ unit: 'binary' })), property), {
    seed: 1,
    numRuns: 1000,
  });
});

test('a chain of 50,000 and its cycle overflow no stack', () => {
  const names = Array.from({ length: 50_000 }, (_, index) => `a${index}`);
  const text = `agent ${names.join(', ')}\n${names.join(' -> ')}`;
  expect(readNetwork(text).graph.size).toBe(49_999);
  const [cycle] = parseDocument(`${text} -> a0`).diagnostics;
  expect(cycle.message).toMatch(/a49999 -> a0 -> a1 .* \(49981 more\) .* a49998 -> a49999\.$/);
});
