import { describe, expect, test } from 'vitest';
import { apart, featureCollection, importer } from './support.js';
import { workbookOf, zipOf } from './writers.js';

const { network, notes, warnings, failure } = importer('sites', { radius: 500 });
const namesOf = ({ agents }) => agents.map(({ name }) => name).join(' ');

describe('two places, however they are written', () => {
  const placemark = (name, place) =>
    `<Placemark><name>${name}</name><Point><coordinates>${place}</coordinates></Point></Placemark>`;
  const kml = `<kml xmlns:gx="g"><Folder><name>All</name>${placemark('a', '-8.5,-47.25,0')}${placemark('b', '\n -8.51, -47.26 ')}</Folder></kml>`;
  const rows = [
    ['name', 'lat', 'lon'],
    ['a', -47.25, -8.5],
    ['b', -47.26, -8.51],
  ];

  test.each([
    `name,lat,lon\na,47°15'0"S,8°30'W\nb,47°15′36″ S,8º30’36”W`,
    `name,lat,lon\na,"47° 15' 00"" S",W 8 30\nb,S47 15.6,-8:30:36`,
    'name;lat;lon\na;47,25 S;8,5° West\nb;47d15m36sS;8-30-36W',
    'name,Latitude (°S),Longitude (°W)\na,47.25,8.5\nb,47.26,-8.51',
    'name,lat_s,lon_deg_west\na,47.25,8.5\nb,47.26,8.51',
    'name,"lat (+N/-S)",lon (E)\na,-47.25,-8.5\nb,-47.26,-8.51',
    'name,lat,N/S,lon,E/W\na,47.25,S,8.5,W\nb,47.26,s,8.51,w',
    'name,lat,lat_dir,lon,lon_dir\na,47.25,South,8.5,West\nb,47.26,South,8.51,West',
    '"LatD", "LatM", "LatS", "NS", "LonD", "LonM", "LonS", "EW", "City"\n47, 15, 0, "S", 8, 30, 0, "W", a\n47, 15, 36, "S", 8, 30, 36, "W", b',
    'name,lat,lon,hemisphere\na,47.25,8.5,SW\nb,47.26,8.51,SW',
    `name,Lat °,Lat ',Lon °,Lon '\na,-47,15,-8,30\nb,-47,15.6,-8,30.6`,
    'name,geometry\na,"c(-8.5, -47.25)"\nb,"c(-8.51, -47.26)"',
    'name,lat_deg,lat_min,lon_deg,lon_min\na,-47,15,-8,30\nb,-47,15.6,-8,30.6',
    'name,Latitude,min,sec,Longitude,min,sec\na,-47,15,,-8,30,\nb,-47,15,36,-8,30,36',
    'name,lat (rad),lon (rad)\na,-0.824668072,-0.148352986\nb,-0.824842605,-0.148527519',
    'name,x (deg),y (deg)\na,-8.5,-47.25\nb,-8.51,-47.26',
    'name,geom\na,POINT(-8.5 -47.25)\nb,point z (-8.51 -47.26 9)',
    'name;the_geom\na;"SRID=4326;POINT(-8.5 -47.25)"\nb;"SRID=4326;MULTIPOINT((-8.51 -47.26))"',
    'name,location\na,"(-47.25, -8.5)"\nb,"1 Main St\nTown, AB\n(-47.26, -8.51)"',
    'name\tLat/Long\na\t-47.25,-8.5\nb\t-47.26 -8.51',
    'name,lon_lat\na,"[-8.5, -47.25]"\nb,"[-8.51, -47.26]"',
    `name;GPS\na;47°15'S 8°30'W\nb;8.51W, 47.26S`,
    featureCollection(
      ['Point', [-8.5, -47.25, 3], { name: 'a' }],
      ['MultiPoint', [[-8.51, -47.26]], { name: 'b' }],
    ),
    featureCollection(
      ['Point', [-8.5, -47.25], { name: 'a' }],
      [
        'Polygon',
        [
          [
            [-8.5, -47.25],
            [-8.52, -47.25],
            [-8.52, -47.27],
            [-8.5, -47.27],
          ],
        ],
        { name: 'b' },
      ],
    ),
    {
      data: {
        stations: [
          { name: 'a', at: { lat: -47.25, lng: -8.5 } },
          { name: 'b', at: { lat: -47.26, lng: -8.51 } },
        ],
      },
    },
    kml,
    kml.replaceAll(/<(\/?)/g, '<$1k:'),
    zipOf({ 'doc.kml': kml, 'files/icon.png': '' }),
    '<gpx xmlns:x="x"><wpt lat="-47.25" lon="-8.5"><name>a</name><extensions><x:y>1</x:y></extensions></wpt><wpt lon="-8.51" lat="-47.26"><name>b</name></wpt></gpx>',
    workbookOf({ 'Read me': [['Survey of', 2020]], Masts: [['Our masts'], [], ...rows], Empty: [] }),
  ])('file %#: %j', async (file) => {
    const read = await network(file);
    expect(namesOf(read)).toBe('a b');
    expect(read.origin).toEqual({ longitude: -8.505, latitude: -47.255 });
    // By the radii of curvature of WGS 84 at that latitude: 757.0 m east and 1,111.8 m north.
    expect(apart(read)).toBeCloseTo(1345, 0);
  });

  test('two sheets that fit are asked about', async () => {
    const book = workbookOf({ Old: rows.slice(0, 2), New: rows });
    expect(await failure(book)).toMatchObject({ option: 'sheet', choices: ['Old', 'New'] });
    expect(namesOf(await network(book, { sheet: 'new' }))).toBe('a b');
  });

  test("a workbook's numbers need no decimal mark", async () => {
    const { agents } = await network(
      workbookOf({
        a: [
          ['x', 'y'],
          [1.234, 0],
          ['1,5', 900],
        ],
      }),
    );
    expect(agents.map(({ position }) => position.x)).toEqual([1.234, 1.5]);
  });

  test('a column of shapes needs no other', async () => {
    expect(apart(await network('WKT\nPOINT (0 0)\nPOINT (30 40)', { radius: 5 }))).toBe(50);
  });

  test.each([
    ['lat,lon\n8.5E,47N', { code: 'swapped' }],
    ['lat,lon\n47 61 0,8', { code: 'coordinate' }],
    ['name,position\na,"(3, 4)"', { option: 'order' }],
    ['name,address\na,1 Main St', { code: 'missing-column', option: undefined }],
    ['lon,lat\n950000,6000000', { option: 'crs' }],
    [`<kml>\n${placemark('a', '8,54,47,37')}</kml>`, { code: 'geometry', line: 2 }],
    ['<kml><NetworkLink/></kml>', { code: 'unsupported' }],
    ['<graphml/>', { message: expect.stringContaining('GraphML'), option: undefined }],
    [{ type: 'Topology' }, { message: expect.stringContaining('TopoJSON') }],
    [
      featureCollection(['Point', [1, 2]], ['Point', [1, 'x']]),
      { message: expect.stringMatching(/^Item 2/) },
    ],
    [featureCollection(['Point', [37.7, -122.4]]), { code: 'swapped' }],
    ['{"type": "Feature",\n "geometry": {', { code: 'syntax', line: 2 }],
    [workbookOf({ a: rows }).slice(0, 500), { code: 'syntax' }],
  ])('file %# is refused', async (file, expected) => expect(await failure(file)).toMatchObject(expected));
});

describe('coordinate systems', () => {
  const MERCATOR = 'X,Y\n-10382768.91,8399737.89\n-10380768.91,8399737.89';

  test('Web Mercator is doubted, and converted when it is named', async () => {
    expect(await warnings(MERCATOR)).toMatch(/look like Web Mercator.*100%.*\[crs\]/);
    expect(await warnings(MERCATOR, { crs: 'none' })).toBe('');
    // At latitude 60, lengths are doubled on the sphere, and the ellipsoid adds a quarter of a percent.
    expect(apart(await network(MERCATOR, { crs: 'epsg:3857' }))).toBeCloseTo(1002.5, 1);
  });

  test.each(['EPSG:32633', '25833', 'UTM 33N', '+proj=utm +zone=33 +ellps=GRS80'])(
    '%s is UTM',
    async (crs) => {
      const read = await network('x (km),y (km)\n500,5000\n500,5001', { crs });
      expect(read.origin.longitude).toBe(15);
      expect(apart(read)).toBeCloseTo(1000 / 0.9996, 2);
    },
  );

  test('GeoJSON may name its own', async () => {
    const points = featureCollection(['Point', [500000, 5000000]]);
    const crs = (code) => ({
      ...points,
      crs: { type: 'name', properties: { name: `urn:ogc:def:crs:EPSG::${code}` } },
    });
    expect((await network(crs(32633))).origin.longitude).toBe(15);
    expect((await network(crs(32633), { crs: 'EPSG:32632' })).origin.longitude).toBe(15);
    expect(await failure(crs(2263))).toMatchObject({ code: 'crs', option: 'crs' });
    expect((await network(crs(2263), { crs: 'EPSG:32632' })).origin.longitude).toBe(9);
  });

  test('degrees under X and Y stop a large radius, and are doubted beside a small one', async () => {
    const table = 'X,Y\n-71.061203,42.311866\n-71.101877,42.306857';
    expect(await failure(table)).toMatchObject({ option: 'longitude' });
    expect(await warnings(table, { radius: 0.1 })).toMatch(/look like degrees/);
    expect(apart(await network(table, { crs: 'EPSG:4326' }))).toBeCloseTo(3399, 0);
  });

  test('degrees on both sides of longitude 180 are not taken for lengths', async () => {
    expect(apart(await network('wkt\nPOINT (179.999 -16.5)\nPOINT (-179.999 -16.5)'))).toBeCloseTo(213.5, 0);
    expect(await failure('X,Y\n179.999,-16.5\n-179.999,-16.5')).toMatchObject({ option: 'longitude' });
  });

  test('a site on longitude 0 is not taken for the origin', async () => {
    const { agents } = await network('lon,lat\n0,51.5\n0.1,51.5\n0.2,51.5');
    expect(agents[0].position.x).toBeCloseTo(-agents[2].position.x, 3);
  });
});

describe('units', () => {
  test.each([
    ['x (mm),y (mm)', 0.001],
    ['x_cm,y_cm', 0.01],
    ['X [in],Y [in]', 0.0254],
    ['x in yards,y in yards', 0.9144],
    ['Easting (US survey feet),Northing (ftUS)', 1200 / 3937],
    ['xKm,yKm', 1000],
    ['x (nautical miles),y (nmi)', 1852],
    ['x (UTM),y (local)', 1],
    ['x,y\nmm,mm', 0.001],
    ['# All positions in feet\nx,y', 0.3048],
  ])('%j', async (header, metres) => {
    const read = await network(`${header}\n0,0\n300,400`, { radius: '1m' });
    expect(apart(read) / read.strategies[0].radius).toBeCloseTo(500 * metres, 6);
  });

  test('a column may give the unit, if it gives one', async () => {
    expect((await network('x,y,unit\n0,0,mm', { radius: '1m' })).strategies[0].radius).toBe(1000);
    expect(await failure('x,y,unit\n0,0,mm\n1,1,ft')).toMatchObject({ code: 'unit', line: 3 });
  });

  test.each(['x (px),y (px)', 'x (smoots),y (smoots)', 'x (100 m),y (100 m)'])(
    '%s is no metres',
    async (header) => {
      const table = `${header}\n0,0\n3,4`;
      expect(await failure(table, { radius: '1m' })).toMatchObject({ code: 'unit', option: 'unit' });
      expect((await network(table, { radius: '1m', unit: 'cm' })).strategies[0].radius).toBe(100);
      expect(apart(await network(table, { radius: 1 }))).toBe(5);
    },
  );

  test.each(['x,y,radius (min)\n0,0,5', 'lon,lat,radius (px)\n4,52,5'])(
    '%j has no radius to use',
    async (table) => {
      expect(await failure(table, { radius: undefined })).toMatchObject({ code: 'unit', option: undefined });
    },
  );
});

describe('rows without a position', () => {
  test.each([
    'name,lat,lon\na,47,8\nVan,,\nb,47.1,8',
    'name,lat,lon\na,47,8\nVan,-999,-999\nb,47.1,8',
    'name,lat,lon\na,47,8\nVan,NA,8\nb,47.1,8',
    'name,lat,lon\na,47,8\nVan,0,0.0\nb,47.1,8',
    'name,x,y\na,50000,40000\nVan,0,0\nb,50100,40000',
    'name,wkt\na,POINT (8.1 47)\nVan,POINT EMPTY\nb,POINT (8.1 47.1)',
    featureCollection(
      ['Point', [8, 47], { name: 'a' }],
      [null, null, { name: 'Van' }],
      ['Point', [8, 47.1], { name: 'b' }],
    ),
  ])('%j', async (file) => {
    expect(await failure(file)).toMatchObject({
      option: 'skipIncomplete',
      message: expect.stringContaining('"Van"'),
    });
    expect(namesOf(await network(file, { skipIncomplete: true }))).toBe('a b');
    expect(await notes(file, { skipIncomplete: true })).toContain('"Van"');
  });

  test('(0, 0) among its neighbors is a place', async () => {
    expect((await network('lon,lat\n0,0\n0.5,0.2')).agents).toHaveLength(2);
  });

  test('skipping is not offered where nothing would be left', async () => {
    expect(await failure(featureCollection([null, null, { lat: '', lon: '' }]))).toMatchObject({
      option: undefined,
    });
  });
});

test.each([
  '# From "Open Data", 2020\nname,x,y\na,1,2\nb,3,4',
  'name,x,y\na,1,2\n# Old,"gone,5,6\nb,3,4\n# 5" pipe',
  'name,x,y\na,1,2\n#Old,"gone,5,6\nb,3,4',
  '"Open Data" portal\nname,x,y\na,1,2\nb,3,4',
  '"Survey of 2020\nname,x,y,pipe\na,1,2,4\nb,3,4,5"',
  'Survey,"draft\nname,x,y\n"a",1,2\n"b",3,4',
  '"Survey\nof masts"\n"name" "x" "y"\n"1" "a" 1 2\n"2" "b" 3 4',
])('a quote in %j stays where it is', async (text) => expect(namesOf(await network(text))).toBe('a b'));

test('a likely weight that is not used is named, and so is every other column', async () => {
  const targets = 'name,x,y,total_population,county\nt,1,0,10,7';
  expect(await warnings('x,y\n0,0', { targets })).toMatch(
    /though "total_population" may hold weights. \[weight\]/,
  );
  expect(await notes('x,y\n0,0', { targets })).toContain('"total_population" and "county"');
});

describe('cameras, fixed sites and fading', () => {
  const TABLE = 'name,x,y,heading,status\na,0,0,350,old\nb,9,0,SW,new\nc,0,9,,new';
  const viewsOf = ({ strategies }) => strategies.map(({ bearing, angle }) => `${bearing}/${angle}`).join(' ');

  test("the first sector points along the row's direction, or else north", async () => {
    expect(viewsOf(await network(TABLE, { angle: 70, bearings: 2 }))).toBe(
      '350/70 170/70 225/70 45/70 0/70 180/70',
    );
    expect(await warnings(TABLE)).toMatch(/"heading".*\[angle\]/);
  });

  test.each([
    [{}, 2],
    [{ agents: 3 }, 3],
    [{ agent: 'status' }, 1],
  ])("a fixed camera keeps one view, and is no agent's: %j", async (team, count) => {
    const { agents, strategies } = await network(TABLE, {
      ...team,
      angle: 70,
      bearings: 4,
      fixed: 'status=OLD',
    });
    expect(strategies.filter(({ fixed }) => fixed)).toMatchObject([{ name: 'a', bearing: 350 }]);
    expect([agents.length, strategies.length]).toEqual([count, 9]);
  });

  test('a fading site falls to 0, and the best one counts', async () => {
    const read = await network(TABLE, { fade: true, targets: 'x,y\n1,1' });
    expect(read).toMatchObject({ overlap: 'best', strategies: [{ rimStrength: 0 }, {}, {}] });
  });

  test.each([
    [{ fixed: 'status' }, { option: 'fixed', choices: ['status=old', 'status=new'] }],
    [{ fixed: 'status=older' }, { option: 'fixed' }],
    [{ bearings: 4 }, { option: 'angle' }],
    [{ angle: 400 }, { option: 'angle' }],
    [{ fade: true }, { option: 'targets' }],
    [{ snap: 1 }, { option: 'obstacles' }],
  ])('%j asks for more', async (options, expected) =>
    expect(await failure(TABLE, options)).toMatchObject(expected),
  );
});
