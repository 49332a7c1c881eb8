import { describe, expect, test } from 'vitest';
import { graphOf, importer } from './support.js';
import { zipOf } from './writers.js';

const sites = importer('sites', { radius: 10 });
const plan = importer('plan');
const namesIn = async (file, options) => graphOf(await sites.network(file, options)).agents;

const HIDDEN = '<visibility>0</visibility>';
const kml = (...parts) => `<kml><Document><name>all</name>${parts.join('')}</Document></kml>`;
const folder = (name, ...parts) => `<Folder><name>${name}</name>${parts.join('')}</Folder>`;
const point = (name, more = '') =>
  `<Placemark><name>${name}</name>${more}<Point><coordinates>8,47</coordinates></Point></Placemark>`;
const wall = (more = '') =>
  `<Placemark>${more}<LineString><coordinates>8,47 8.001,47</coordinates></LineString></Placemark>`;
const link = (href) => `<NetworkLink><name>link</name><Link><href>${href}</href></Link></NetworkLink>`;

describe('KMZ', () => {
  test('the main file is read, with the files that it links to, each once', async () => {
    const archive = zipOf({
      'layers/b.kml': kml(point('b'), link('../c.kml'), link('b.kml')),
      'c.kml': kml(point('c')),
      'doc.kml': kml(point('a'), link('./layers/b.kml'), link('c.kml')),
      'styles.kml': kml('<Style id="s"/>'),
      'old.kml': kml(point('d')),
    });
    expect(await namesIn(archive)).toEqual(['a', 'b', 'c']);
    expect(await sites.warnings(archive)).toMatch(/^Left out "old.kml", to which/);
  });

  test('a link out of the archive is refused', async () => {
    expect(await sites.failure(zipOf({ 'doc.kml': kml(point('a'), link('b.kml')) }))).toMatchObject({
      code: 'unsupported',
    });
  });
});

describe('KML folders', () => {
  test('hidden places are left out, unless asked for or all there is', async () => {
    const file = kml(point('a'), point('b', HIDDEN), folder('old', HIDDEN, folder('inner', point('c'))));
    expect(await namesIn(file)).toEqual(['a']);
    expect(await sites.warnings(file)).toMatch(/hidden placemark.*\[hidden\]/);
    expect(await namesIn(file, { hidden: true })).toEqual(['a', 'b', 'c']);
    expect(await namesIn(kml(point('b', HIDDEN)))).toEqual(['b']);
  });

  test('a layer holds its inner folders, and a hidden one is read only by name', async () => {
    const file = kml(
      folder('Walls', wall(), wall(HIDDEN), folder('East', wall())),
      folder('Old', HIDDEN, wall(HIDDEN)),
    );
    const countOf = async (layers) => (await plan.network(file, { layers })).walls.length;
    expect([await countOf(), await countOf('Walls/East'), await countOf('Old')]).toEqual([2, 1, 1]);
  });

  test('nesting is limited', async () => {
    const deep = kml('<Folder>'.repeat(200), point('a'), '</Folder>'.repeat(200));
    expect(await sites.failure(deep)).toMatchObject({ code: 'limit' });
  });
});

test.each([
  'POINT(8.5 47.25 410)',
  'POINTM(8.5 47.25 3)',
  'POINT ZM (8.5 47.25 410 3)',
  'MULTIPOINTZ(8.5 47.25 -1e2)',
])('the height in %s is dropped', async (shape) => {
  expect((await sites.network(`name,geom\na,SRID=4326;${shape}`)).origin).toEqual({
    longitude: 8.5,
    latitude: 47.25,
  });
});

describe('Overpass', () => {
  const square = (size, inset = 0) =>
    [
      [0, 0],
      [1, 0],
      [1, 1],
      [0, 1],
      [0, 0],
    ].map(([east, north]) => ({ lon: 8 + inset + east * size, lat: 47 + inset + north * size }));

  test('ways get the corners of their nodes, in their own order', async () => {
    const nodes = square(1e-4)
      .slice(1)
      .map((corner, id) => ({ type: 'node', id, ...corner }));
    const building = { type: 'way', id: 1, nodes: [0, 1, 2, 3, 0], tags: { building: 'yes', layer: '1' } };
    const fence = { type: 'way', id: 2, nodes: [0, 2], tags: { barrier: 'wall' } };
    const { obstacles, walls } = await plan.network({
      elements: [building, fence, nodes[2], nodes[0], nodes[3], nodes[1]],
    });
    expect([obstacles.map(({ vertices }) => vertices.length), walls.length]).toEqual([[4], 1]);
  });

  test('a multipolygon keeps its courtyard', async () => {
    const members = [
      { type: 'way', ref: 1, role: 'outer', geometry: square(3e-4) },
      { type: 'way', ref: 2, role: 'inner', geometry: square(1e-4, 1e-4) },
    ];
    const { obstacles } = await plan.network({
      elements: [{ type: 'relation', id: 1, members, tags: { type: 'multipolygon', building: 'yes' } }],
    });
    expect(obstacles.map(({ holes }) => holes.length)).toEqual([1]);
  });

  test('a centre is a site, and a way without coordinates is refused', async () => {
    const way = { type: 'way', id: 1, nodes: [5, 6], tags: { name: 'school' } };
    const node = { type: 'node', id: 1, lat: 47, lon: 8, tags: { name: 'mast' } };
    expect((await namesIn({ elements: [node, { ...way, center: { lat: 47.001, lon: 8 } }] })).sort()).toEqual(
      ['mast', 'school'],
    );
    expect((await sites.failure({ elements: [node, way] })).message).toMatch(/^Item 2: .*out geom/);
  });
});
