import { describe, expect, test } from 'vitest';
import { featureCollection, importer } from './support.js';

const sites = importer('sites', { radius: 10 });
const plan = importer('plan');

async function views(file, options) {
  const { strategies } = await sites.network(file, options);
  return strategies.map(({ bearing, angle }) => [bearing, angle].map((degrees) => Math.round(degrees)));
}

describe('cameras', () => {
  test.each(['HFOV (°)', 'Horizontal FOV', 'H-FOV', 'FOV (H)', 'Field of view', 'Angle of view [deg]'])(
    'the column %s makes cameras without a flag',
    async (title) => {
      const table = `Camera,X (m),Y (m),Pan,Tilt angle,VFOV,${title},Range (ft)\nC1,0,0,45°,20,50,90,100`;
      const { agents, strategies } = await sites.network(table, { radius: undefined });
      expect([agents[0].name, strategies]).toMatchObject(['C1', [{ bearing: 45, angle: 90, radius: 30.48 }]]);
    },
  );

  test.each([
    ['NE', [[45, 60]]],
    ['south-west', [[225, 60]]],
    ['-45', [[315, 60]]],
    ['10-80', [[45, 70]]],
    ['350 – 20', [[5, 30]]],
    ['NW-NE', [[0, 90]]],
    ['0-360', [[180, 360]]],
    [
      '90;W',
      [
        [90, 60],
        [270, 60],
      ],
    ],
  ])('the direction %s', async (cell, expected) => {
    expect(await views(`x,y,direction\n0,0,"${cell}"`, { angle: 60 })).toEqual(expected);
  });

  test('a column of angles comes before a span, and a word is no direction', async () => {
    expect(await views('x,y,direction,fov\n0,0,10-80,30')).toEqual([[45, 30]]);
    expect(await sites.failure('x,y,direction,fov\n0,0,forward,30')).toMatchObject({
      code: 'number',
      line: 2,
    });
  });

  test('a rotation may count from east', async () => {
    const table = 'x,y,rotation,fov\n0,0,30,90\n1,0,N,90\n2,0,0-60,';
    expect(await sites.warnings(table)).toMatch(/counterclockwise from east. \[measuredFrom\]/);
    expect(await views(table, { measuredFrom: 'east' })).toEqual([
      [60, 90],
      [0, 90],
      [60, 60],
    ]);
    expect(await sites.warnings(table, { measuredFrom: 'north' })).toBe('');
  });

  test.each(['camera:angle', 'camera_angle'])("OpenStreetMap's %s is a tilt", async (tag) => {
    const map = featureCollection(['Point', [8, 47], { man_made: 'surveillance', [tag]: '15' }]);
    expect(await sites.failure(map, { bearings: 4 })).toMatchObject({
      option: 'angle',
      message: expect.stringContaining('tilt'),
    });
    expect(await views(map, { angle: 70 })).toEqual([[0, 70]]);
  });

  test('angles that look like radians', async () => {
    const table = 'x,y,heading,fov\n0,0,-1.5708,1.0472\n5,0,0,6.2832';
    expect(await sites.warnings(table)).toMatch(/"fov".*radians. \[angleUnit\]\n.*"heading"/);
    expect(await views(table, { angleUnit: 'radians' })).toEqual([
      [270, 60],
      [0, 360],
    ]);
    expect(await sites.warnings(table, { angleUnit: 'degrees' })).toBe('');
    expect(await sites.warnings('x,y,heading,fov\n0,0,0,5\n1,0,2.5°,60')).toBe('');
  });

  test("pixels are flipped on request, with the targets' and the plan's", async () => {
    const table = 'x (px),y (px)\n10,20';
    const others = { targets: 'x (px),y (px)\n10,25', walls: 'x1,y1,x2,y2\n0,0,0,40' };
    expect(await sites.warnings(table, others)).toMatch(/points down.*\[yAxis\]/);
    const { agents, targets, walls } = await sites.network(table, { ...others, yAxis: 'down' });
    expect([agents[0].position.y, targets[0].position.y, walls[0].points[1].y]).toEqual([-20, -25, -40]);
    expect(await sites.warnings(table, { yAxis: 'up' })).toBe('');
  });
});

describe('one stray row among degrees', () => {
  const good = [
    [13.40512, 52.52031],
    [13.40733, 52.52144],
    [13.41021, 52.51907],
  ];

  test.each([[[134.0512, 52.52]], [[1340512, 5252031]], [[-13.4, 5.2]]])(
    '%j under X and Y',
    async (stray) => {
      const table = `X,Y\n${[...good, stray].join('\n')}`;
      expect(await sites.failure(table, { radius: '50m' })).toMatchObject({ option: 'longitude' });
      expect(await sites.warnings(table, { radius: 0.001 })).toMatch(/look like degrees/);
    },
  );

  test('is named in GeoJSON, WKT and pairs', async () => {
    const all = [...good, [1340.512, 525.2]];
    const files = [
      featureCollection(...all.map((point) => ['Point', point])),
      `wkt\n${all.map(([x, y]) => `POINT (${x} ${y})`).join('\n')}`,
      `location\n${all.map(([x, y]) => `(${y}, ${x})`).join('\n')}`,
    ];
    for (const file of files) {
      expect((await sites.failure(file)).message).toMatch(/1340.512.*no place on Earth/);
    }
  });

  test('a plane with one far site stays a plane', async () => {
    expect(await sites.warnings('x,y\n1.5,2.5\n4.5,1.5\n3,6\n400,300')).toBe('');
  });
});

describe('totals', () => {
  const SIDES = 'wall,x1,y1,x2,y2\na,1,1,9,1\nb,9,1,9,5\nc,9,5,3,5\n';

  test.each(['Total', 'Grand total:', 'Summe', 'Total général', 'Итого', '合計', 'Razem', 'TOTAAL'])(
    'the row %s is no wall and no site',
    async (label) => {
      expect((await plan.network(`${SIDES}${label},19,7,21,11`)).walls).toHaveLength(3);
      expect(await sites.failure(`name,x,y\na,1,2\nb,3,4\n${label},4,6`)).toMatchObject({
        code: 'total-row',
        line: 4,
      });
    },
  );

  test('subtotals, and a total without coordinates', async () => {
    const table = `${SIDES}Subtotal,19,7,21,11\nd,2,2,4,2\nSubtotal,2,2,4,2\nTotal,,,,`;
    expect((await plan.network(table)).walls).toHaveLength(4);
    expect(await plan.notes(table)).toMatch(/Left out line 8 \("Total"\)/);
  });

  test.each(['Total,5,2,5,3', 'Kokku,19,7,21,11'])('%s is kept with a warning', async (row) => {
    expect((await plan.network(SIDES + row)).walls).toHaveLength(4);
    expect(await plan.warnings(SIDES + row)).toMatch(/line 5.*may be a total/);
  });
});

describe('a table of another kind', () => {
  const NAMED = 'name,x,y\nNW,0,5\nSW,0,0\nSE,8,0';

  test('sites are no wall, unless they are said to be corners', async () => {
    expect(await plan.failure(NAMED)).toMatchObject({ option: 'corners' });
    expect(await plan.failure('kind,x,y,radius\na,0,5,1\na,0,0,1')).toMatchObject({ option: 'corners' });
    expect(await plan.warnings('id,x,y\n1,0,5\n2,0,0')).toMatch(/import sites. \[corners\]/);
    expect((await plan.network(NAMED, { corners: true })).walls[0].points).toHaveLength(3);
    expect((await plan.network(undefined, { region: NAMED })).region.vertices).toHaveLength(3);
  });

  test('a row for each pair is no matrix, though its distances come first', async () => {
    const table = 'distance,name,DestinationName,demand\n1.5,s,01,7\n2.5,s,02,8\n3.5,t,01,7';
    expect(await importer('distances').failure(table, { radius: 2, agents: 1 })).toMatchObject({
      option: 'site',
    });
  });
});
