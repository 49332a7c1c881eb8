import { describe, expect, test } from 'vitest';
import { readNetwork } from '../../../src/language/read.js';
import { fixture, imported, importer } from './support.js';

const { network: read, failure } = importer('sites', { radius: 1 });
const rowsOf = ({ agents }) => agents.map(({ name, position }) => [name, position.x, position.y]);
const targets = (text) => ({ name: 'targets.csv', text });

describe('tables as people save them', () => {
  test.each([
    ['plainly', 'name,x,y\nCafé 1,1.5,-2\n007,1234.5,4\n'],
    ['with a mark and mixed line ends', '\uFEFFname,x,y\r\nCafé 1,1.5,-2\r007,1234.5,4'],
    ['with semicolons and decimal commas', 'Name;X;Y\nCafé 1;1,5;-2\n007;1.234,5;4\n;;\n'],
    ['with tabs and typeset numbers', 'NAME\tX\tY\t\nCafé\u00A01\t1,5\t−2\t\n007\t1\u00A0234,5\t４\t'],
    ['with spaces', 'name   x y\n"Café 1" 1,5 -2\n\n007 1234,5\t4'],
    ['with quotes after spaces', 'name, x, y\n"Cafe\u0301 1", "1.5", -2\n007, "1,234.5", 4'],
    ['under a title', 'Our sites, by x\nExported,2024\n\n,where,\nname,x,y\nCafé 1,1.5,-2\n007,1.2345E3,4'],
    ['with a stated separator', 'sep=|\ny|x|site name|2020\n-2|1.5|Café 1|3\n4|1234.5|007|3'],
    ['with the header in a comment', '# from a survey\n# name x y\n"Café 1" 1.5 -2\n007 1234.5 4'],
    ['with row numbers', '"","id","name","Easting (m)","y_pos"\n1,9,Café 1,1.5,-2\n2,8,007,1.2345 km,4'],
    ['in a code fence', '```csv\nname,x,y\nCafé 1,1.5,-2\n007,1234.5,4\n```'],
  ])('%s', async (_, text) => {
    expect(rowsOf(await read(text))).toEqual([
      ['Café 1', 1.5, -2],
      ['007', 1234.5, 4],
    ]);
  });

  test.each([
    ['name,x,y\na,1,2\n\nb,ten,2', { code: 'number', line: 4 }],
    ['name,x,y\n"a\nb",1,2\nc,,2', { code: 'empty-cell', line: 4 }],
    ['name,x,y\na,1e999,2', { code: 'number', line: 2 }],
    ['name,x,y\na,1,5,2,5', { code: 'row-width', line: 2 }],
    ['name x y\na 1 2\nb 3', { code: 'row-width', line: 3 }],
    ['name,x,y\n"a,1,2\nb,3,4', { code: 'syntax', line: 2 }],
    ['name,x,y\na,1,2\nb,3,4\nTotal,4,6', { code: 'total-row', line: 4 }],
    ['name,x,y\n', { code: 'empty' }],
    ['name,x,north1\na,1,2', { code: 'missing-column', option: 'y', choices: ['name', 'x', 'north1'] }],
    ['x,x,y\n1,2,3', { code: 'ambiguous-column', option: 'x', choices: ['1', '2', 'y'] }],
    ['a 1 2\nb 3 4', { code: 'missing-column', option: 'x', choices: ['1', '2', '3'] }],
    ['x;y\n1,234;5', { code: 'ambiguous-number', line: 2, option: 'decimal' }],
    ['x;y\n1.234;5', { code: 'ambiguous-number', line: 2, option: 'decimal' }],
  ])('%j is refused', async (text, expected) => expect(await failure(text)).toMatchObject(expected));

  test.each([
    ['x;y\n1,234;5\n0,5;6', {}, 1.234],
    ['x;y\n1.234;5,5', {}, 1234],
    ['x,y\n"1,234",5.5', {}, 1234],
    ['x,y\n1.234,5', {}, 1.234],
    ['x;y\n1,234;5', { decimal: 'point' }, 1234],
  ])('the decimal mark of %j is settled', async (text, options, x) => {
    expect((await read(text, options)).agents[0].position.x).toBe(x);
  });

  test('a table without a header is read by column numbers', async () => {
    expect(rowsOf(await read('a 1 2\nb 3 4', { x: '2', y: '3' }))).toEqual([
      ['a', 1, 2],
      ['b', 3, 4],
    ]);
  });

  test('no row is dropped or renamed in silence', async () => {
    const { text, notes } = await imported(
      'sites',
      'Title\nname,x,y\na,1,2\n# b,1,2\na,3,4\n,5,6\nTotal,7,8',
      {
        radius: 1,
      },
    );
    expect(readNetwork(text).agents.map((agent) => agent.name)).toEqual(['a', 'a (2)', 'site3', 'Total']);
    for (const part of ['header (line 1)', 'comment (line 4)', 'name (line 6)', '"a (2)"']) {
      expect(notes.join('\n')).toContain(part);
    }
  });
});

describe('agents', () => {
  const table = 'team,name,x,y\nred,left,0,0\n__proto__,left,1,0\nred,right,2,0';
  const choicesOf = ({ agents, strategies }) =>
    agents.map((agent) => [agent.name, ...agent.strategies.map((index) => strategies[index].name)]);

  test('a column groups the rows', async () => {
    expect(choicesOf(await read(table, { agent: 'team' }))).toEqual([
      ['red', 'left', 'right'],
      ['__proto__', 'left'],
    ]);
  });

  test('a number of agents share all sites', async () => {
    const network = await read(table, { agents: 2 });
    expect(choicesOf(network)).toEqual(['a1', 'a2'].map((name) => [name, 'left', 'left (2)', 'right']));
    expect(network.strategies.map((strategy) => strategy.shared)).toEqual([true, true, true]);
  });
});

describe('radii', () => {
  const radiiOf = async (text, radius) =>
    (await read(text, { radius })).strategies.map((disk) => disk.radius);

  test('carry units', async () => {
    expect(await radiiOf('lon,lat\n4,52', '1.1km')).toEqual([1100]);
    expect(await radiiOf('x_km,y_km\n4,52', '500 m')).toEqual([0.5]);
    expect(await radiiOf('lon,lat,Radius (km)\n4,52,2\n4,52,100ft', undefined)).toEqual([2000, 30.48]);
  });

  test.each(['7e180 m', '9e49 mi', '5e-324 ft'])(
    'of %s would not read back, and are refused',
    async (radius) => {
      expect(await failure(`x km,y,radius\n1,2,${radius}`, { radius: undefined })).toMatchObject({ line: 2 });
      expect(await failure('x km,y\n1,2', { radius })).toMatchObject({ code: 'radius' });
    },
  );

  test('are asked for when missing or wrong', async () => {
    expect(await failure('x,y\n1,2', { radius: undefined })).toMatchObject({
      code: 'missing-radius',
      option: 'radius',
    });
    expect(await failure('x,y\n1,2', { radius: '1,5' })).toMatchObject({ code: 'radius', option: 'radius' });
    expect(await failure('x,y,radius\n1,2,0', { radius: undefined })).toMatchObject({
      code: 'radius',
      line: 2,
    });
  });
});

describe('longitude and latitude', () => {
  const distance = async (text, options) => {
    const [a, b] = (await read(text, options)).agents.map((agent) => agent.position);
    return Math.hypot(a.x - b.x, a.y - b.y);
  };
  const DEGREE_ON_EQUATOR = (6378137 * Math.PI) / 180;

  test('become metres on the ellipsoid', async () => {
    expect(await distance('lon,lat\n10,0\n11,0')).toBeCloseTo(DEGREE_ON_EQUATOR, 1);
    expect(await distance('lon,lat\n179.5,0\n-179.5,0')).toBeCloseTo(DEGREE_ON_EQUATOR, 1);
    expect(await distance('lon;lat\n359,500;0\n0,500;0')).toBeCloseTo(DEGREE_ON_EQUATOR, 1);
    // The meridian's radius of curvature at the pole is a² / b.
    expect(await distance('lon,lat\n0,89.9\n180,89.9')).toBeCloseTo((0.2 * Math.PI * 6399593.63) / 180, 1);
  });

  test('x points east and y north of the origin', async () => {
    const { origin, agents } = await read(fixture('depots.csv'), { radius: undefined });
    expect(origin.longitude).toBeCloseTo(4.9, 2);
    expect(origin.latitude).toBeCloseTo(52.355, 2);
    expect(agents[0].position.y).toBeGreaterThan(1600);
    expect(agents[1].position.x).toBeGreaterThan(2700);
  });

  test('stay degrees when they are named as x and y', async () => {
    expect(await distance('long,lat\n10,0\n11,0', { x: 'long', y: 'lat' })).toBeCloseTo(DEGREE_ON_EQUATOR, 1);
  });

  test('a site called Total is no total', async () => {
    expect((await read('name,lon,lat\nShell,4.9,52\nTotal,4.901,52')).agents).toHaveLength(2);
  });

  test('a single site lies at the origin', async () => {
    expect(rowsOf(await read('lng,lat\n4.5,52.25'))).toEqual([['site1', 0, 0]]);
  });

  test('lengths across the widest extent allowed are within 1%', async () => {
    const across = await distance('lon,lat\n13.8,0.005\n13.8,-0.005\n-13.8,0');
    expect(Math.abs(across / 1105.743 - 1)).toBeLessThan(0.01);
    expect(await failure('lon,lat\n14.2,0\n14.2,0\n-14.2,0')).toMatchObject({ code: 'extent', line: 4 });
  });

  test('swapped coordinates are noticed', async () => {
    expect(await failure('lon,lat\n37.7,-122.4')).toMatchObject({ code: 'swapped', line: 2 });
    const options = { targets: targets('lon,lat\n52.3,4.9') };
    expect(await failure('lon,lat\n4.9,52.3\n4.8,52.4', options)).toMatchObject({
      code: 'swapped',
      file: 'targets.csv',
    });
  });

  test('degrees under the headers X and Y are not taken for metres', async () => {
    const table = 'X,Y\n4.89,0\n4.99,0';
    expect(await failure(table, { radius: '500m' })).toMatchObject({ option: 'longitude' });
    expect(await distance(table, { longitude: 'X' })).toBeCloseTo(DEGREE_ON_EQUATOR / 10, 1);
    expect(await distance(table, { longitude: 'X', latitude: 'Y' })).toBeCloseTo(DEGREE_ON_EQUATOR / 10, 1);
  });
});

describe('targets', () => {
  test('keep their ids as text, and take weights from a column', async () => {
    const options = { targets: targets('id,x,y,POP2000\n060750479.10,1,2,30'), weight: 'pop2000' };
    const network = await read('x,y\n0,0', options);
    expect(network.objective).toBe('targets');
    expect(network.targets).toEqual([{ name: '060750479.10', position: { x: 1, y: 2 }, weight: 30 }]);
  });

  test("use the sites' headers unless they have their own", async () => {
    const options = { x: 'u', y: 'v', targets: targets('w,u\n1,2') };
    expect(await failure('u,v\n0,0', options)).toMatchObject({ file: 'targets.csv', option: 'targetY' });
    expect((await read('u,v\n0,0', { ...options, targetY: 'w' })).targets[0].position).toEqual({
      x: 2,
      y: 1,
    });
  });

  test.each([
    ['x,y,weight\n1,2,-3', { code: 'weight', line: 2 }],
    ['lon,lat\n1,2', { code: 'mixed-coordinates' }],
  ])('a fault in %j is placed in that file', async (text, expected) => {
    expect(await failure('x,y\n0,0', { targets: targets(text) })).toMatchObject({
      ...expected,
      file: 'targets.csv',
    });
  });
});
