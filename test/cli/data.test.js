import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { json, output, subnet } from '../support/cli.js';

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'subnet-data-'));
afterAll(() => fs.rmSync(folder, { recursive: true }));

const fixture = (name) => fileURLToPath(new URL(`../fixtures/${name}`, import.meta.url));

test('a graph is imported from UTF-16 on standard input, with its notes apart', () => {
  const input = Buffer.from(`\uFEFF${fs.readFileSync(fixture('path.col'), 'utf8')}`, 'utf16le');
  const { stdout, stderr } = subnet(['import', 'graph', '-'], { input, encoding: 'buffer' });
  expect(String(stderr)).toContain('2 repeated edges');
  expect(json(['bounds', '-'], String(stdout))).toMatchObject({ agents: 4, links: 2 });
});

test('an error gives the file, the line and the flag that mends it', () => {
  const cyclic = subnet(['import', 'graph', '-'], { input: 'a b\nb a' });
  expect(cyclic).toMatchObject({ status: 1, stdout: '' });
  expect(cyclic.stderr).toMatch(/^<stdin>:2:1: error: .*a -> b -> a.*--orient.*\[cycle\]/);

  const flags = ['import', 'sites', fixture('depots.csv'), '--targets', '-'];
  expect(subnet(flags, { input: 'lon,up\n4.9,52' }).stderr).toMatch(/^<stdin>:1:1: .*--target-latitude/);
  expect(output([...flags, '--target-latitude', 'up'], 'lon,up\n4.9,52')).toContain('target1');
});

test("a map's picture is found beside it, and named from where the result lies", () => {
  const [map, out] = ['maps/lab.yaml', 'lab.subnet'].map((name) => path.join(folder, name));
  fs.mkdirSync(path.dirname(map));
  fs.writeFileSync(map, 'image: /home/robot/lab.pgm\nresolution: 2\norigin: [0, 0, 0]');
  expect(subnet(['import', 'plan', map]).stderr).toMatch(/lab.pgm" is missing.*--picture/);

  fs.writeFileSync(path.join(folder, 'maps/lab.pgm'), 'P2 2 1 255 254 0');
  output(['import', 'plan', map, '--out', out]);
  expect(fs.readFileSync(out, 'utf8')).toContain('image "maps/lab.pgm" rect (0, 0) (4, 2)');
  expect(output(['export', out, '--to', 'svg'])).toContain('data:image/png');
});

test('distances are imported, and their picks exported', () => {
  const text = output(['import', 'distances', fixture('travel.csv'), '--radius', '5km', '--agents', '1']);
  expect(output(['export', '-', '--to', 'csv'], text)).toContain('a1,North,6540,6540');
});

test('a generated network is exported as a picture and as a report', () => {
  const text = output(['generate', 'complete', '--agents', '3', '--disks', '2']);
  expect(output(['export', '-', '--to', 'svg'], text)).toMatch(/<svg[^]*a3/);
  expect(output(['export', '-', '--to', 'html'], text)).toMatch(/^<!doctype html/i);
});

test('a warning names its flag, and the flag settles it', () => {
  const [sites, input] = [['import', 'sites', '-', '--radius', '1km'], 'X,Y\n-10382768,5618373'];
  expect(subnet(sites, { input })).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/warning: .*Pass --crs/),
  });
  expect(subnet([...sites, '--crs', 'EPSG:3857'], { input }).stderr).not.toContain('warning');
});

test('cameras are imported onto a plan', () => {
  const walls = path.join(folder, 'walls.csv');
  fs.writeFileSync(walls, 'x1,y1,x2,y2\n-9,1,9,1');
  const text = output(
    ['import', 'sites', '-', '--radius', '5', '--angle', '90', '--walls', walls],
    'x,y\n0,0',
  );
  // A right triangle with its apex 1 below the wall.
  expect(json(['run', '-'], text).greedy.value).toBeCloseTo(1, 9);
  expect(output(['import', 'plan', '--walls', walls])).toContain('wall (-9, 1) (9, 1)');
});

test("a picture embeds the plan's image only from the file's own folder", () => {
  const site = path.join(folder, 'site');
  fs.mkdirSync(site);
  const svg = '<svg xmlns="http://www.w3.org/2000/svg"/>';
  for (const name of ['outside.svg', 'site/floor.svg']) fs.writeFileSync(path.join(folder, name), svg);
  fs.symlinkSync(path.join(folder, 'outside.svg'), path.join(site, 'link.svg'));
  const pictureWith = (image) => {
    const file = path.join(site, 'plan.subnet');
    fs.writeFileSync(file, `image "${image}" rect (0, 0) (1, 1)\nagent a { disk d at (0, 0) radius 1 }`);
    const { status, stdout, stderr } = subnet(['export', file, '--to', 'svg']);
    return [status, stdout.includes('data:image/svg+xml'), /warning: .*\[(.*)\]/.exec(stderr)?.[1]];
  };
  expect(pictureWith('floor.svg')).toEqual([0, true, undefined]);
  expect(pictureWith('gone.png')).toEqual([0, false, 'image-missing']);
  expect(pictureWith('link.svg')).toEqual([0, false, 'image-path']);
});

test('a stress test is exported as a picture', () => {
  const text = output(['generate', 'complete', '--agents', '3', '--disks', '2']);
  expect(output(['export', '-', '--to', 'svg', '--stress', '--trials', '37'], text)).toContain('37 trials');
});

test('a file is replaced only with --force, and never by a failure', () => {
  const out = path.join(folder, 'kept.subnet');
  fs.writeFileSync(out, 'mine');
  expect(subnet(['generate', 'empty', '--out', out]).stderr).toContain('[exists]');
  expect(subnet(['generate', 'complete', '--agents', '5000', '--out', out, '--force']).stderr).toContain(
    '[limit]',
  );
  expect(fs.readFileSync(out, 'utf8')).toBe('mine');
  expect(output(['generate', 'empty', '--out', out, '--force'])).toBe('');
  expect(fs.readFileSync(out, 'utf8')).toContain('agent a50');
});

test('an experiment writes its files once', () => {
  const out = path.join(folder, 'new', 'results');
  const flags = ['experiment', 'coverage', '--graphs', '10', '--seed', '2', '--out', out];
  expect(json(flags)).toMatchObject({ version: 1, spearman: expect.any(Number), parameters: { seed: 2 } });
  expect(fs.readdirSync(out).sort()).toEqual(['coverage.csv', 'coverage.svg']);
  expect(subnet(flags)).toMatchObject({ status: 1, stdout: '' });
});

test.each([
  ['generate erdos-renyi --probability 2'],
  ['import sites - --radius 5parsecs'],
  ['import sites - --agent team --agents 2'],
  ['import sites - --radius 15min'],
  ['import plan'],
  ['export - --to pdf'],
  ['export - --to csv --stress'],
])('%s is a wrong call', (call) => expect(subnet(call.split(' '), { input: '' }).status).toBe(2));
