import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findCycles } from '../../../src/language/resolve/cycles.js';
import { parseDocument } from '../../../src/language/document.js';
import { withSpans } from '../../support/marked.js';

/** The snippet has each diagnostic's range between « and ». */
function check(marked, codes, says) {
  const text = marked.replace(/[«»]/g, '');
  const { diagnostics } = parseDocument(text);
  expect(withSpans(text, diagnostics)).toBe(marked);
  expect(diagnostics.map(({ code }) => code).join(' ')).toBe(codes);
  expect(diagnostics[0].message).toMatch(says);
}

test.each([
  ['agent a, b, c\na -> b\nb -> c\n«c -> a»', 'cycle', /c -> a -> b -> c/],
  ['agent a, b, c, d\na -> «b -> a»\nc -> «d -> c»', 'cycle cycle', /b -> a -> b/],
  ['agent a\n«a -> a»', 'self-link', /itself/],
  ['agent north, south\nnorth -> «soutth»', 'unknown-name', /agent soutth.*south\./],
  ['clique «a»', 'unknown-name', /Unknown agent a\.$/],
  ['disk mast at (0, 0) radius 1\nagent a { use «most» }', 'unknown-name', /shared strategy most.*mast/],
  ['target t\nset s covers «T»', 'unknown-name', /target T.* t\./],
  ['agent a\n\nagent «a»', 'duplicate', /already declared on line 1/],
  ['agent é, «e\u0301»', 'duplicate', /agent é/],
  ['target t\nagent a { set s; set «s» }', 'duplicate', /strategy s/],
  ['target t; set s\nagent a { set s; use «s» }', 'duplicate', /strategy s/],
  ['objective area\n«objective area»', 'duplicate', /objective/],
  ['disk d at (0, 0) radius «0»', 'bad-radius', /above 0/],
  ['target t weight «-1»', 'bad-weight', /negative/],
  ['agent a at («1e999», 0)', 'not-finite', /finite/],
  ['target t weight «NaN»', 'not-finite', /finite/],
  ['require guarantee «1/0»', 'not-finite', /divides by 0/],
  ['require guarantee «33»', 'bad-requirement', /33%/],
  ['disk d at (0, 0) radius «0,5»', 'decimal-comma', /decimal/],
  ['agent a at «(0,5, 1,5)»', 'decimal-comma', /decimal/],
  ['agent a at «(0,5; 1,5)»', 'decimal-comma', /decimal/],
  ['agent a at «(1, 1,5)»', 'decimal-comma', /decimal/],
  ['«region polygon (0, 0) (1, 1) (1, 0) (0, 1)»', 'bad-region', /crosses itself/],
  ['«region polygon (0, 0) (2, 0) (2, 2) (1, 0) (0, 2)»', 'bad-region', /crosses itself/],
  ['«region polygon (0, 0) (1, 0) (2, 0)»', 'bad-region', /crosses itself/],
  ['«region rect (0, 0) (0, 1)»', 'bad-region', /no area/],
  ['origin (37.7, «-122.4»)', 'bad-origin', /longitude comes first/],
  ['agent a { «set idle» }', 'set-needs-targets', /objective is area/],
  ['agent a, b\na -> b\n«a -> b»', 'repeated-link', /counts once/],
  ['agent a, b, c\nclique a, b, c\nclique «a, b», c', 'repeated-link', /and 2 others/],
  ['target t\nset s covers t, «t»', 'repeated-name', /counts once/],
  ['agent «area», b\n«area» -> b', 'keyword-as-name keyword-as-name', /"area"/],
  ['agent «"north»', 'unclosed-quote', /closing quote/],
  ['agent «""»', 'syntax', /empty/],
  ['disk «at» (0, 0) radius 1', 'syntax', /a name for the disk/],
  ['disk d at (0, 0) radius «5m»', 'syntax', /a number/],
  ['«use» m', 'syntax', /braces/],
  ['agent a «\u0007»', 'syntax', /U\+0007/],
])('%j', check);

const SQUARE = 'obstacle rect (0, 0) (9, 9)';

test.each([
  ['sector s at (0, 0) radius 1 bearing 0 angle «0»', 'bad-angle', /up to 360/],
  ['sector s at (0, 0) radius 1 bearing 0 angle «360.1»', 'bad-angle', /up to 360/],
  ['sector s at (0, 0) radius 1 bearing «0»', 'syntax', /'angle'/],
  ['disk d at (0, 0) radius 1 «radius» 2', 'syntax', /already/],
  ['disk d at (0, 0) radius 1 strength «90»', 'bad-strength', /90%/],
  ['target t; disk d at (0, 0) radius 1 strength 1 to «-0.1»', 'bad-strength', /0 to 1/],
  ['target t; set s covers t («1.5»)', 'bad-strength', /0 to 1/],
  ['target t; set s covers t («0,5»)', 'decimal-comma', /decimal/],
  ['disk d at (0, 0) radius 1 strength «1 to 0»', 'fade-needs-targets', /objective is area/],
  ['target t; «zone rect (0, 0) (1, 1) weight 2»', 'zone-needs-area', /objective is targets/],
  ['zone rect (0, 0) (1, 1) weight «-2»', 'bad-weight', /negative/],
  ['«zone polygon (0, 0) (1, 1) weight 2»', 'bad-zone', /three/],
  ['agent a { sector «s» radius 1 bearing 0 angle 9 }', 'no-position', /or the agent a/],
  ['disk «d» radius 1', 'no-position', /no agent/],
  ['fixed disk d at (0, 0) radius 1; agent a { use «d» }', 'fixed-in-use', /always on/],
  ['agent a { «fixed» disk d at (0, 0) radius 1 }', 'syntax', /outside the braces/],
  ['«wall (1, 1)»', 'bad-wall', /two different points/],
  ['«wall (1, 1) (1, 1)»', 'bad-wall', /two different points/],
  ['«wal» (1, 1) (2, 2)', 'syntax', /Did you mean 'wall'/],
  ['«obstacle polygon (0, 0) (1, 1) (1, 0) (0, 1)»', 'bad-obstacle', /crosses itself/],
  [`${SQUARE} «hole (1, 1) (2, 2)»`, 'bad-hole', /three/],
  [`${SQUARE} «hole rect (8, 8) (10, 10)»`, 'bad-hole', /inside/],
  [`${SQUARE} «hole rect (18, 8) (19, 9)»`, 'bad-hole', /inside/],
  [`${SQUARE} hole rect (1, 1) (8, 8) «hole rect (2, 2) (3, 3)»`, 'bad-hole', /overlaps/],
  ['«image "a.png" rect (0, 0) (0, 1)»', 'bad-image', /no area/],
  ['image «"/plans/a.png"» rect (0, 0) (1, 1)', 'image-path', /relative/],
  ['image «"C:\\a.png"» rect (0, 0) (1, 1)', 'image-path', /relative/],
  ['image «"https://example.org/a.png"» rect (0, 0) (1, 1)', 'image-path', /network/],
  ['image «"a.pdf"» rect (0, 0) (1, 1)', 'image-path', /\.svg/],
  ['overlap «most»', 'syntax', /'independent' or 'best'/],
  ['vary position «-1»', 'bad-deviation', /negative/],
  ['vary position 5«%»', 'syntax', /unit of length/],
  ['vary radius «5»', 'missing-percent', /500%.*5%/],
  ['vary radius 1%; vary weight 1%; «vary radius 2%»', 'duplicate', /radius/],
  ['fail agents 1%; fail links 1%; «fail links 1%»', 'duplicate', /links/],
  ['fail links «101%»', 'bad-rate', /0 to 100%/],
  ['agent a, b; a -> b fails «35»', 'bad-rate', /0 to 100%/],
  ['agent a, b; a -> b fails 1%; a -> b fails «2%»', 'duplicate', /rate of a -> b/],
  ['require guarantee 1/3; require local guarantee «2»', 'bad-requirement', /between 0 and 1/],
])('%j', check);

test.each([
  ['agent a «{»\n disk d at (0, 0) radius 1\nagent b\na -> b', 'unclosed-brace', /'}'/],
  ['agent a «{»\n disk d at (0, 0) radius 1\nagent b { }', 'unclosed-brace', /'}'/],
  ['agent a {\n «a» -> b\n}\nagent b', 'syntax', /between an agent's braces/],
  ['«agnet» a {\n disk d at (0, 0) radius 1\n}', 'syntax', /Did you mean 'agent'/],
  [
    'agent a at (1, «{»\n disk d at (0, 0) radius «-1»\n}\nagent b; a -> b',
    'syntax bad-radius',
    /y coordinate/,
  ],
  ['agent a, b«,»\nagent c\nc -«>»\na -> c', 'syntax syntax', /end of the line/],
  ['disk m at (0, 0«)»\nagent a { use m }\n«}»', 'syntax syntax', /'radius'/],
  [
    'agent a «{»\n sector s at (0, 0) radius 1 bearing 0 angle 9\nsector -> a; agent sector',
    'unclosed-brace',
    /'}'/,
  ],
  ['agent a, b «{» }', 'syntax', /one agent/],
])('recovers from %j', check);

const numbered = (count, line) => Array.from({ length: count }, (_, index) => line(index));

test.each([
  ['50,000 agents', () => numbered(50_001, (index) => `agent a${index}`).join('\n')],
  ['200,000 targets', () => `target ${numbered(200_001, (index) => `t${index}`)}`],
  ['200,000 strategies', () => numbered(200_001, (index) => `set s${index}`).join('\n')],
  ['500,000 links', () => `clique ${numbered(40_000, (index) => `a${index}`)}`],
  [
    '500,000 links',
    () => `${numbered(708, (index) => `a${index}`)} -> ${numbered(708, (index) => `b${index}`)}`,
  ],
  ['500,000 corners', () => `region polygon ${'(0,0)'.repeat(500_001)}`],
  ['200,000 wall', () => `wall (0,0) (1,1)\nobstacle rect (0,0) (9,9) hole ${'(0,0)'.repeat(199_997)}`],
  ['2,000,000 use', () => `agent a {${'use s;'.repeat(2_000_001)}}`],
  ['32 MiB', () => `#${'é'.repeat(16 * 1024 * 1024)}`],
])('refuses more than %s', (limit, text) => {
  const { diagnostics } = parseDocument(text());
  expect(diagnostics).toEqual([
    expect.objectContaining({ code: 'limit', message: expect.stringContaining(limit) }),
  ]);
});

test('stops listing errors after a thousand, and says so', () => {
  const { diagnostics } = parseDocument('?\n'.repeat(5000));
  expect(diagnostics).toHaveLength(1001);
  expect(diagnostics.at(-1).code).toBe('too-many-problems');
});

test('finds cycles just when some agent reaches itself, and they are real and apart', () => {
  const pairs = fc.array(fc.tuple(fc.nat(6), fc.nat(6)), { maxLength: 12 });
  const property = (links) => {
    const reached = new Set(links.map(String));
    for (let round = 0; round < 7; round++) {
      for (const [from, via] of links) {
        for (let to = 0; to < 7; to++) if (reached.has(`${via},${to}`)) reached.add(`${from},${to}`);
      }
    }
    const cycles = findCycles(7, links).map((cycle) => cycle.map((index) => links[index]));
    expect(cycles.length > 0).toBe(links.some(([agent]) => reached.has(`${agent},${agent}`)));
    for (const cycle of cycles) cycle.forEach(([from], index) => expect(cycle.at(index - 1)[1]).toBe(from));
    expect(new Set(cycles.flat().map(([from]) => from)).size).toBe(cycles.flat().length);
  };
  fc.assert(fc.property(pairs, property), { seed: 2, numRuns: 500 });
});
