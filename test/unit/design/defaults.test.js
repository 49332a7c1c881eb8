import { describe, expect, test } from 'vitest';
import { designLinks } from '../../../src/design/design.js';
import { buildModel } from '../../../src/design/expected/build-model.js';
import { MeanDraft } from '../../../src/design/expected/draft.js';
import { goalsFor } from '../../../src/design/goals.js';
import { wayOf } from '../../../src/design/scheme.js';
import { compareDesign } from '../../../src/design/wording.js';
import { parseDocument } from '../../../src/language/document.js';
import { writeDesign } from '../../../src/language/edits/design.js';
import { applyEdits } from '../../../src/language/edits/text-edit.js';
import { readNetwork } from '../../../src/language/read.js';
import { createDag } from '../../../src/model/dag.js';
import { fieldOf } from '../../../src/model/linked.js';
import { randomBelow, seededRandom } from '../../../src/model/random.js';
import { runProtocol } from '../../../src/solve/protocols/run.js';
import { meansOver } from '../../../src/trials/means.js';
import { completeLinks, times } from '../objective/fields.js';
import { paperField, relinked } from './networks.js';

const WITH_DEFAULTS = { kind: 'expected', defaults: true };
const PAIR = `target hall weight 5; target door weight 3
agent a { set hall covers hall }
agent b { set hall covers hall; set door covers door }\n`;

/** Sets on a few targets, which the tables value exactly but for the sample of each set's weight. */
function randomTeam(random, lines) {
  const set = (name) => `set ${name} covers t${randomBelow(random, 6)}`;
  const agents = times(5, (at) => `agent a${at} { ${set('x')}; ${set('y')}; ${set('z')} }`);
  const targets = times(6, (at) => `target t${at} weight ${1 + random()}`);
  return fieldOf(readNetwork([...targets, ...agents, lines].join('\n')));
}

describe("the search's tables", () => {
  const expectedAndModelled = async (field, schemes, seed) => {
    const model = await buildModel(field, { choosesDefaults: true, thoroughness: 0.1 });
    const draft = new MeanDraft(model, field);
    const { leads } = await meansOver(field, schemes.map(wayOf), { trials: model.trials, seed });
    let sum = 0;
    return schemes.map(({ dag, defaults }, at) => {
      sum += draft.moveTo({ sees: dag.sees, defaults }) * model.unit;
      return [leads[at].mean, sum];
    });
  };
  const randomSchemes = ({ agents }, random) => [
    { dag: createDag(agents.length, []) },
    ...times(3, () => ({
      dag: createDag(
        agents.length,
        completeLinks(agents.length).filter(() => random() < 0.5),
      ),
      defaults: agents.map(({ strategies }) => strategies[randomBelow(random, strategies.length)]),
    })),
  ];

  test.each(['greedy', 'revise 2', 'revise 3'])(
    'play %s as trials do, with failures and losses',
    async (protocol) => {
      const random = seededRandom(protocol);
      const field = randomTeam(random, `fail agents 20%; fail links 30%; protocol ${protocol}`);
      // The same seed gives the same failures and losses. Only ties fall otherwise, and those are between equal sets.
      for (const [exact, modelled] of await expectedAndModelled(
        field,
        randomSchemes(field, random),
        'search',
      )) {
        expect(modelled).toBeCloseTo(exact, 1);
      }
    },
  );

  test('assume a default where it is written, not where it has moved', async () => {
    const field = { ...fieldOf(paperField(4, 6)), uncertainty: { position: 0.2 } };
    for (const [exact, modelled] of await expectedAndModelled(
      field,
      randomSchemes(field, seededRandom(1)),
      'search',
    )) {
      expect(Math.abs(modelled - exact)).toBeLessThan(0.004);
    }
  });
});

describe('a design with defaults', () => {
  test('takes no link where nothing varies, covers the optimum, and promises nothing', async () => {
    const design = await designLinks(readNetwork(`${PAIR}a -> b`), WITH_DEFAULTS);
    expect(design).toMatchObject({ links: [], defaults: [0, 2], static: { mean: 8 } });
    expect(compareDesign(design).slice(0, 3)).toEqual([
      { label: 'Guarantee', before: '1/2', after: 'none' },
      { label: 'Local guarantee', before: '1/2', after: 'none' },
      { label: 'Coverage', before: '8', after: '8' },
    ]);
  });

  test('takes the link that carries news of a failure', async () => {
    const { links, payoff, notes } = await designLinks(readNetwork(`${PAIR}fail agents 25%`), WITH_DEFAULTS);
    expect(links).toEqual([[0, 1]]);
    // When only a fails, b moves from 3 to 5.
    expect(Math.abs(payoff.overStatic.mean - 2 * 0.25 * 0.75)).toBeLessThan(4 * payoff.overStatic.error);
    expect(notes[0]).toMatch(/^The links add/);
  });

  test.each(['greedy', 'revise', 'auction'])('is not below static picks under %s', async (kind) => {
    const field = { ...paperField(2, 8), protocol: { kind, sweeps: 2 }, uncertainty: { position: 0.05 } };
    const { payoff } = await designLinks(relinked(field, []), { ...WITH_DEFAULTS, links: 3 });
    expect(payoff.overStatic.mean).toBeGreaterThan(0);
  });

  test('is offered first, and last where the file requires a guarantee', () => {
    expect(goalsFor(readNetwork(PAIR))[0].defaults).toBe(true);
    expect(goalsFor(readNetwork(`${PAIR}require local guarantee 1/3`)).at(-1).defaults).toBe(true);
  });

  test('is offered by a design that is behind static picks', async () => {
    const { notes } = await designLinks(readNetwork(PAIR), { kind: 'expected', links: 0 });
    expect(notes[0]).toMatch(/less than static picks.*A design with defaults/);
  });

  test('is written into any layout of an agent', () => {
    const text =
      'target t\r\nset "a b"\r\nagent x { set p; set q }\r\nagent y { # note\r\n\tuse "a b"\r\n}\r\nagent z { set p; set q; default p }\r\nagent idle\r\n';
    expect(applyEdits(text, writeDesign(parseDocument(text), { links: [], defaults: [2, 0, 4, null] }))).toBe(
      text
        .replace('x { ', 'x { default q; ')
        .replace('note\r\n', 'note\r\n\tdefault "a b"\r\n')
        .replace('default p', 'default q'),
    );
  });
});

describe('in a file with defaults of its own', () => {
  const text = `${PAIR.replace('a { ', 'a { default hall; ')}a -> b`;

  test.each([{ kind: 'expected' }, { kind: 'coverage' }, { kind: 'prune' }])(
    '%j keeps them, and needs no link',
    async (goal) => {
      const design = await designLinks(readNetwork(text), goal);
      expect(design.defaults).toBeUndefined();
      expect(design.after).toMatchObject({ links: 0, coverage: 8, promises: { lower: null, local: null } });
    },
  );

  test('no guarantee can be reached', async () => {
    await expect(designLinks(readNetwork(text), { kind: 'reach', guarantee: 0.5 })).rejects.toThrow(
      /With defaults nothing is proved/,
    );
  });
});

test.each(['revise', 'auction'])('pruning keeps the picks of %s', async (kind) => {
  const network = { ...paperField(3, 9), protocol: { kind, sweeps: 3 } };
  const picksOn = (links) =>
    runProtocol(relinked(network, links))
      .choices.map(({ agent, strategy }) => [agent, strategy])
      .sort();
  const { links } = await designLinks(network, { kind: 'prune' });
  expect(links.length).toBeLessThan(20);
  expect(picksOn(links)).toEqual(picksOn(completeLinks(9)));
  for (const link of links) {
    expect(picksOn(links.filter((other) => other !== link))).not.toEqual(picksOn(links));
  }
});

test('with no time at all, a design for the mean links the heaviest overlaps', async () => {
  const network = relinked(paperField(1, 50), []);
  const { links, before, after } = await designLinks(
    network,
    { kind: 'expected', links: 100 },
    { deadline: 0 },
  );
  expect(links).toHaveLength(100);
  expect(after.coverage).toBeGreaterThan(1.1 * before.coverage);
});
