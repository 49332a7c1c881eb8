import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { launchChromium } from '../../scripts/editor/browser.ts';
import { ROOT } from '../../scripts/project.ts';
import { referenceCase } from '../support/cases.js';

test('the library bundles for a browser with no settings, and runs there', async () => {
  const { outputFiles } = await build({
    stdin: {
      contents: "import * as subnet from 'subnet-designer'; globalThis.subnet = subnet;",
      resolveDir: ROOT,
    },
    bundle: true,
    platform: 'browser',
    write: false,
  });
  const field = referenceCase('field-12-concave');
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.addScriptTag({ content: outputFiles[0].text });
    const found = await page.evaluate(async (text) => {
      const { createDag, findOptimum, problemOf, readNetwork, runGreedy, searchBounds } = globalThis.subnet;
      const network = readNetwork(text);
      const fiveCycle = createDag(5, [
        [0, 1],
        [1, 2],
        [2, 3],
        [3, 4],
        [0, 4],
      ]);
      const { bounds } = await searchBounds(fiveCycle);
      return {
        greedy: runGreedy(problemOf(network)).value,
        optimum: (await findOptimum(network)).lower,
        fractional: bounds.find(({ id }) => id === 'fractional-cover').value,
      };
    }, field.text);
    expect(found.greedy).toBeCloseTo(field.expected.greedy.value, 8);
    expect(found.optimum).toBeCloseTo(field.expected.optimum, 8);
    // Cliques of weight 5/2 cover a five-cycle, and it takes HiGHS to find them.
    expect(found.fractional).toBeCloseTo(1 / 3.5);
  } finally {
    await browser.close();
  }
});
