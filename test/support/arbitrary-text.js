import fc from 'fast-check';
import { RESERVED_WORDS } from '../../src/model/names.js';

const PIECES = [
  ...RESERVED_WORDS,
  ...['a', 'b', 'c', '7', '007', 'é', '"a b"', '“a”', '"', '""', '\\', '__proto__', '𝒜', '\uD800', '\0'],
  ...[
    '{',
    '}',
    '(',
    ')',
    ',',
    ',',
    ';',
    '->',
    '->',
    '→',
    '/',
    '%',
    '#',
    '//',
    '\n',
    '\n',
    '\n',
    '\r\n',
    '\r',
  ],
  ...['0', '1', '-1', '.5', '5.', '1e999', '1e+', '0,5', '−2', '(0, 0)', '(1, 1)', '(0, 1)', '(1, 0)'],
  ...[
    'agent a',
    'agent b {',
    'disk d at (0, 0) radius 1',
    'a -> b',
    'clique a, b, c',
    'set s covers t',
    'target t',
  ],
];

/** Mostly nonsense, made of the language's own pieces. */
export const tokenSoup = fc
  .array(fc.tuple(fc.constantFrom(...PIECES), fc.constantFrom(' ', ' ', '', '\n')), {
    maxLength: 40,
    size: 'max',
  })
  .map((pairs) => pairs.flat().join(''));

const AGENTS = ['a', 'b', '"c c"', '7', 'e-1', 'f'];
const subsequence = (items, minLength) => fc.subarray(items, { minLength });

const chain = subsequence(AGENTS, 2).chain((names) => {
  const joints = fc.constantFrom(', ', ' -> ', '->', ',\n  ', ', # inner\n  ');
  const rest = fc.array(joints, { minLength: names.length - 1, maxLength: names.length - 1 });
  return fc.tuple(rest, fc.nat(names.length - 2)).map(([between, arrow]) => {
    return names.reduce(
      (text, name, index) => text + (index - 1 === arrow ? ' -> ' : between[index - 1]) + name,
    );
  });
});
const clique = subsequence(AGENTS, 2).map((names) => `clique ${names.join(', ')}`);
const ending = fc.constantFrom('\n', '\n\n', '; ', ' # trailing\n', '\n  ', ';\n', '\n# own line\n');

/** A valid file whose links are written in every way that there is. */
export const linkedFile = fc
  .tuple(fc.array(fc.tuple(fc.oneof(chain, clique), ending), { maxLength: 5 }), fc.boolean(), fc.boolean())
  .map(([statements, linksFirst, crlf]) => {
    const parts = [`agent ${AGENTS.join(', ')}`, statements.flat().join('')];
    const text = linksFirst ? parts.reverse().join('') : parts.join('\n').trimEnd();
    return crlf ? text.replaceAll('\n', '\r\n') : text;
  });
