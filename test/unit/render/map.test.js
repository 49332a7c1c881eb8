import { expect, test } from 'vitest';
import { quickBounds } from '../../../src/bounds/analyse.js';
import { randomField } from '../../../src/experiments/random-field.js';
import { readNetwork } from '../../../src/language/read.js';
import { searchGuarantees } from '../../../src/local/analyse.js';
import { createDag } from '../../../src/model/dag.js';
import { dagOfNetwork, withLinks } from '../../../src/model/linked.js';
import { seededRandom } from '../../../src/model/random.js';
import { fieldObjectiveOf } from '../../../src/objective/field-objective.js';
import { graphBox } from '../../../src/render/graph/geometry.js';
import { renderGraph } from '../../../src/render/graph/graph.js';
import { plainLayout } from '../../../src/render/layout/plain.js';
import { renderMap } from '../../../src/render/map/map.js';
import { renderPoster } from '../../../src/render/export/poster.js';
import { renderScale } from '../../../src/render/charts/scale.js';
import { PAPER_THEME } from '../../../src/render/drawing/theme.js';
import { Viewport } from '../../../src/render/drawing/viewport.js';
import { analyseRuns } from '../../../src/solve/run-analysis.js';
import { stressTest } from '../../../src/trials/stress.js';
import { randomSite } from '../../support/sites.js';
import { areaOfPath, parseSvg, svgOf } from './svg.js';

const SCALE = 100;
const VIEWPORT = new Viewport({ width: 4000, height: 4000 }, { x: 0, y: 0 }, SCALE, true);
const IMAGE = 'data:image/png;base64,AAAA';

async function sceneOf(text) {
  const field = readNetwork(text);
  const dag = dagOfNetwork(field);
  return {
    title: 't',
    field,
    dag,
    coverage: analyseRuns(field),
    ...(await searchGuarantees(field, dag, {})),
  };
}

const mapOf = (scene, view = {}) =>
  parseSvg(`<svg>${renderMap(scene, { run: 'greedy', ...view }, VIEWPORT).source}</svg>`);

function posterOf(scene, view, more = {}) {
  const layout = plainLayout(scene.dag, new Array(scene.dag.size).fill(30));
  const picture = { scene, view: { run: 'greedy', ...view }, layout, panes: 'both', viewBoxes: {}, ...more };
  return parseSvg(renderPoster(picture, PAPER_THEME).source);
}

test('a drawn footprint has the area that the objective counts', () => {
  let compared = 0;
  for (let seed = 0; seed < 40; seed++) {
    const site = randomSite(seed);
    const strategies = site.strategies.map((each) => ({ ...each, strength: undefined, fixed: false }));
    const field = { ...site, strategies, zones: [], region: undefined };
    const objective = fieldObjectiveOf(field);
    const allOn = { ...field, strategies: strategies.map((each) => ({ ...each, fixed: true })) };
    for (const outline of mapOf({ field: allOn, dag: createDag(3, []) }).withClass('footprint')) {
      const { lastChild: rim } = outline;
      const drawn =
        rim.tagName === 'path' ? areaOfPath(rim.getAttribute('d')) : Math.PI * rim.getAttribute('r') ** 2;
      const counted = objective.value([Number(outline.getAttribute('data-strategy'))]);
      expect(drawn / SCALE ** 2, `seed ${seed}`).toBeCloseTo(counted, 1);
      compared++;
    }
  }
  expect(compared).toBe(280);
});

test('a hole stays open whichever way it is written', async () => {
  for (const hole of ['(1, 1) (3, 1) (3, 3) (1, 3)', '(1, 3) (3, 3) (3, 1) (1, 1)']) {
    const scene = await sceneOf(
      `obstacle rect (0, 0) (4, 4) hole ${hole}\nagent a { disk d at (9, 9) radius 1 }`,
    );
    expect(areaOfPath(mapOf(scene).withClass('obstacle')[0].getAttribute('d'))).toBeCloseTo(12 * SCALE ** 2);
  }
});

test('colour is as deep as the strength, from the centre to the rim, and a fixed strategy is always on', async () => {
  const scene = await sceneOf(`target t at (0, 0)
    fixed disk old at (5, 5) radius 1 strength 0.5
    agent a { disk d at (0, 0) radius 1 strength 0.9 to 0.2 }`);
  const opacities = mapOf(scene)
    .withTag('stop')
    .map((stop) => Number(stop.getAttribute('stop-opacity')));
  expect(opacities).toEqual([0.5, 0.5, 0.9, 0.2]);
});

test('a sector has handles to lengthen, turn and widen it, and a disk only the first', async () => {
  const scene = await sceneOf('agent a at (0, 0) { sector s radius 2 bearing 90 angle 60; disk d radius 1 }');
  const handlesOf = (strategy) =>
    mapOf(scene, { isEditable: true, selection: { kind: 'strategy', strategy, agent: 0 } }).withClass(
      'handle',
    );
  const words = (strategy) => handlesOf(strategy).map((handle) => handle.getAttribute('data-drag'));
  expect(words(0)).toEqual(['radius', 'bearing', 'angle', 'angle']);
  expect(words(1)).toEqual(['radius']);
  expect(handlesOf(0)[0].getAttribute('d')).toMatch(/^M2196 1996h8v8/);
});

test('a picture that cannot be edited has no handles', async () => {
  const scene = await sceneOf('agent a at (0, 0) { sector s radius 2 bearing 90 angle 60 }');
  const poster = posterOf(scene, {
    isEditable: true,
    selection: { kind: 'strategy', strategy: 0, agent: 0 },
  });
  expect(poster.withClass('footprint', 'selected')).toHaveLength(1);
  expect(poster.withClass('handle')).toEqual([]);
});

test("the map shows the picks, and an agent's other views only while it is selected", async () => {
  const scene = await sceneOf(`disk spare at (9, 9) radius 1
    agent a { disk big at (0, 0) radius 2; disk small at (3, 0) radius 1 }
    agent b { disk big at (0, 5) radius 2; disk small at (3, 5) radius 1 }`);
  const drawn = (view) =>
    mapOf(scene, view)
      .withClass('footprint')
      .map((node) => node.getAttribute('data-strategy'));
  expect(drawn({}).sort()).toEqual(['1', '3']);
  expect(drawn({ selection: { kind: 'agent', agent: 1 } }).sort()).toEqual(['1', '3', '4']);
  expect(mapOf(scene).withClass('camera', 'unpicked')).toHaveLength(1);
});

test('the unseen ground is the region less the obstacles and the picks', async () => {
  const scene = await sceneOf(`region rect (0, 0) (10, 8) walled; obstacle rect (7, 1) (9, 4)
    agent a at (3.5, 4) { disk near radius 3; disk nearer radius 1 }`);
  const [ground, ...hidden] = [...mapOf(scene).withTag('mask')[0].childNodes].map(
    (node) => Math.abs(areaOfPath(node.getAttribute('d'))) / SCALE ** 2,
  );
  expect(ground - hidden[0] - hidden[1]).toBeCloseTo(80 - 6 - 9 * Math.PI, 1);
  expect(
    mapOf(await sceneOf('region rect (0, 0) (1, 1); target t; agent a { set s }')).withTag('mask'),
  ).toEqual([]);
});

test('a name is whole, and nearer to its own camera than to any other', async () => {
  const places = [0, 0.15, 0.3, 0.45].flatMap((y) => [0, 0.9].map((x) => ({ x, y })));
  const agents = places.map(
    ({ x, y }, index) =>
      `agent west-entrance-camera-${index} at (${x}, ${y}) { sector s radius 1 bearing 0 angle 90 }`,
  );
  const labels = mapOf(await sceneOf(agents.join('\n'))).withClass('halo', 'centered');
  expect(labels.filter((label) => !label.textContent.includes('…')).length).toBeGreaterThan(2);
  for (const label of labels) {
    const own = VIEWPORT.toScreen(places[label.textContent.at(-1)]);
    const [x, y] = ['x', 'y'].map((name) => Number(label.getAttribute(name)));
    const isInLine = (place) => Math.abs(place.y - y) < 8 && Math.abs(place.x - x) < 60;
    expect(places.map((place) => VIEWPORT.toScreen(place)).filter(isInLine)).toEqual(
      isInLine(own) ? [own] : [],
    );
  }
});

test('the map joins only agents that have a place', async () => {
  const scene = await sceneOf('agent a at (0, 0); agent b { disk d at (3, 0) radius 1 }; agent c; a -> b, c');
  const linksIn = (view) =>
    mapOf(scene, view)
      .withClass('link')
      .map((link) => link.getAttribute('data-link'));
  expect(linksIn({ linksOnMap: true })).toEqual(['0 1']);
  expect(linksIn({ linksOnMap: false })).toEqual([]);
});

test('the image lies upright between its corners', async () => {
  const text = 'image "a.png" rect (20, 0) (0, 10)\nagent a at (5, 5) { disk d radius 1 }';
  const [image] = (await svgOf(text, { image: IMAGE })).withTag('image');
  expect(image.getAttribute('xlink:href')).toBe(IMAGE);
  expect(image.getAttribute('width') / image.getAttribute('height')).toBeCloseTo(2);
  expect((await svgOf(text)).withTag('image')).toEqual([]);
});

test('the three shares are told apart, and the local one marks its rivals and their place', async () => {
  const far = [10, 20, 30].map((x) => `agent far${x} { disk d at (${x}, 0) radius 1 }`);
  const scene = await sceneOf(`agent a { disk d at (0, 0) radius 1; disk e at (0, 9) radius 1 }
    agent b { disk d at (1, 0) radius 1 }\n${far.join('\n')}`);
  const poster = posterOf(scene, { bound: 'local' });
  const words = poster.elements[0].textContent;
  expect(words).toMatch(/Any objective, on these links1\/5These strategies, under any weights1\/3This file/);
  const numbersOf = (nodes, name) =>
    nodes.filter((node) => node.hasAttribute(name)).map((node) => node.getAttribute(name));
  expect(numbersOf(poster.withClass('node', 'rival'), 'data-agent')).toEqual(['0', '1']);
  expect(numbersOf(poster.withClass('footprint', 'rival'), 'data-strategy').sort()).toEqual(['0', '2']);
  expect(mapOf(scene, { bound: 'local' }).withClass('place')).toHaveLength(1);
});

test('the picture of a plan has no scale of bounds, and any picture says when it is out of date', async () => {
  const agent = 'agent a at (1, 1) { disk d radius 1 }';
  const [open, plan] = [await sceneOf(agent), await sceneOf(`wall (0, 0) (5, 0)\n${agent}`)];
  expect([open, plan].map((scene) => posterOf(scene).withClass('promised').length)).toEqual([1, 0]);
  const words = (more) => posterOf(open, {}, more).elements[0].textContent;
  expect(words({ isOutdated: true })).toContain('Out of date');
  expect(words({})).not.toContain('Out of date');
});

test('bounds that all lie under 5% stand apart on the scale', () => {
  const cliques = Array.from({ length: 100 }, (_, clique) => [0, 1].map((member) => 2 * clique + member));
  const scene = { bounds: quickBounds(createDag(200, cliques)) };
  expect(scene.bounds.guarantee.upper).toBeLessThan(0.05);
  const scale = parseSvg(`<svg>${renderScale(scene, {}, 600).source}</svg>`);
  const places = scale.withClass('lower').map((mark) => parseFloat(mark.getAttribute('d').slice(1)));
  expect(Math.max(...places) - Math.min(...places)).toBeGreaterThan(50);
});

test('a stress picture weighs links by worth, shades places by how often they are covered, and replays a bad trial', async () => {
  // b moves to the right only when a's pick arrives; the link to c changes nothing.
  const text = `region rect (0, 0) (12, 4)
    agent a { disk d at (2, 2) radius 2 }
    agent b { disk d at (2, 2) radius 2; disk e at (7, 2) radius 1 }
    agent c { disk d at (11, 2) radius 1 }
    a -> b fails 50%\na -> c`;
  const stress = await stressTest(readNetwork(text), { trials: 200 });
  const all = await svgOf(text, { stress });
  expect(all.withClass('distribution')).toHaveLength(4);
  expect(all.withClass('worthy').map((link) => link.getAttribute('data-link'))).toEqual(['0 1', null]);
  const shades = [...all.withClass('frequency')[0].childNodes].map((path) =>
    path.getAttribute('fill-opacity'),
  );
  expect(shades).toHaveLength(2);
  expect(shades[0] / shades[1]).toBeCloseTo(0.5, 0.5);

  const bad = posterOf({ ...(await sceneOf(text)), stress }, { trials: 'bad' });
  expect(bad.source).toContain(`A bad trial: ${(5 * Math.PI).toFixed(2)}`);
  expect(bad.withClass('lost')[0].getAttribute('data-link')).toBe('0 1');
});

test('a stress test in which no trial differs is still drawn', async () => {
  const text = 'target t at (0, 0)\nagent a { disk d at (0, 0) radius 1 }';
  const stress = await stressTest(readNetwork(text), { trials: 5 });
  expect(
    (await svgOf(text, { stress })).withClass('bars').map((bars) => bars.getAttribute('d')),
  ).not.toContain('');
});

test('thousands of marks become a few shapes that lose none, and the selected one stays apart', () => {
  const count = 3000;
  const field = withLinks(randomField(count, 1, 0.01, seededRandom(1)), []);
  const dag = dagOfNetwork(field);
  const scene = { field, dag, coverage: analyseRuns(field), bounds: quickBounds(dag) };
  const view = { run: 'greedy', selection: { kind: 'agent', agent: 7 }, mergesMarks: true };
  const layout = plainLayout(dag, new Array(count).fill(30));
  const viewport = Viewport.fitting(graphBox(layout), { width: 400, height: 400 }, false);
  const graphOf = (own) => parseSvg(`<svg>${renderGraph(scene, own, layout, viewport).source}</svg>`);
  const shapesIn = (nodes) =>
    nodes.reduce((sum, node) => sum + (node.getAttribute('d')?.match(/M/g).length ?? 1), 0);
  const named = (picture, name) => picture.elements.flatMap((node) => node.getAttribute(name) ?? []);

  const [map, graph] = [mapOf(scene, view), graphOf(view)];
  expect(map.elements.length + graph.elements.length).toBeLessThan(300);
  for (const nodes of [map.withClass('covered'), map.withClass('rim'), graph.withClass('body')]) {
    expect(shapesIn(nodes)).toBe(count);
  }
  expect(named(map, 'data-owner')).toEqual(['7']);
  expect(named(graph, 'data-agent')).toEqual(['7']);
  expect(named(graphOf({ ...view, mergesMarks: false }), 'data-agent')).toHaveLength(count);
});
