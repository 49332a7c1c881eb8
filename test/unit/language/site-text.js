import fc from 'fast-check';

/** The words that are keywords only in their place. */
const CONTEXTUAL_WORDS =
  `sector wall obstacle hole zone image unit m ft overlap independent best fixed walled bearing
  angle strength to vary position fail agents links fails local coverage unseen in`.split(/\s+/);

export const SITE = `region polygon (0, 0) (30, 0) (30, 12) (0, 12) walled
image "plans/first floor.png" rect (0, 0) (30, 12)
unit ft
overlap best
require local guarantee 1/3
vary position 0.5; vary bearing 5; vary radius 5%; vary weight 30%
fail agents 2%; fail links 0.1
wall (10, 0) (10, 7), # a door
  (14, 7)
obstacle rect (18, 4) (26, 8) hole (19, 5) (20, 5) (20, 6)
  hole rect (22, 5) (23, 6)
target vault at (3, 4), desk
fixed disk old at (3, 3) radius 4
agent gate at (0, 6) {
  sector hall radius 15 bearing 80 angle 70 strength 0.9
  disk mic at (2, 6) radius 5 strength 1 to 0.2
  set rounds covers vault (0.5), desk strength 80%
}
agent b, c
gate -> b, c fails 35%
b -> c
`;

const TEMPLATES = [
  'agent A, B at (0, 0),\n C\nA -> B,\n C\nB -> C',
  'agent A\nagent B { }\nagent C\n{ }\nA, B -> C\nA→B',
  'agent A, B, C; A,\n  B -> C; clique A, # note\n\n B',
  'disk A at (0, 0) radius 1\ndisk B at (1, 0) radius 1\nagent C { use A,\n B\n disk C at (0, 0) radius 2 }',
  'target A at (0, 0) weight 2, B,\n C weight 3\nset A covers A,\n B, C\nagent A { set B; set C covers B\n use A }',
  'agent A, B, C\nregion polygon (0, 0), (1, 0),\n (1, 1)\nA -> B -> C\nrequire guarantee 1/3\nA , B->C',
  'agent A, B, C\ndisk A at (0, 0) radius 1\nA -> B\ntarget A\nset B\nB -> C\nset C covers A\nA -> C',
];

const spelling = fc
  .tuple(fc.constantFrom(...CONTEXTUAL_WORDS), fc.nat(2))
  .map(([word, style]) => [word, word.toUpperCase(), word[0].toUpperCase() + word.slice(1)][style]);

/** A file in the first release's statements whose names are contextual words: bare, and in quotes. */
export const fileOfContextualNames = fc
  .tuple(fc.constantFrom(...TEMPLATES), fc.uniqueArray(spelling, { minLength: 3, maxLength: 3 }))
  .map(([template, names]) => {
    const fill = (quote) => template.replace(/[ABC]/g, (slot) => quote + names['ABC'.indexOf(slot)] + quote);
    return { bare: fill(''), quoted: fill('"') };
  });

const SITE_TOKENS = SITE.match(/"[^"]*"|#.*|\n|->|[\w.]+|\S/g);
const change = fc.tuple(fc.nat(SITE_TOKENS.length - 1), fc.constantFrom('', '-1', ...SITE_TOKENS));

/** The site with a few of its tokens dropped or replaced, as while typing. */
export const damagedSite = fc.array(change, { minLength: 1, maxLength: 4 }).map((changes) => {
  const tokens = [...SITE_TOKENS];
  for (const [index, token] of changes) tokens[index] = token;
  return tokens.join(' ');
});
