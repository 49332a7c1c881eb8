import fs from 'node:fs';
import path from 'node:path';
import Papa from 'papaparse';
import { seededRandom } from '../src/model/random.js';

/** The published values measure on a sphere of this radius, in metres. */
const EARTH = 6_378_100;

/** A maximal covering problem in which every block is also a site. */
export interface City {
  readonly name: string;
  readonly agents: number;
  readonly weights: readonly number[];
  /** For each site, the blocks that it covers. */
  readonly covers: readonly (readonly number[])[];
  readonly published?: number;
}

interface Published {
  readonly city: string;
  readonly radius: number;
  readonly agents: number;
  readonly value: number;
}

/** The folder holds `published.json`, and for each city a CSV of latitude, longitude and population. */
export function* realCities(folder: string): Generator<City> {
  const read = (name: string): string => fs.readFileSync(path.join(folder, name), 'utf8');
  for (const { city, radius, agents, value } of JSON.parse(read('published.json')) as Published[]) {
    const options = { header: true, dynamicTyping: true, skipEmptyLines: true };
    const { data } = Papa.parse<{ latitude: number; longitude: number; population: number }>(
      read(`${city}.csv`),
      options,
    );
    const points = data.map(({ latitude, longitude }) => {
      const [north, east] = [latitude, longitude].map((degrees) => (degrees * Math.PI) / 180);
      return [Math.cos(north) * Math.cos(east), Math.cos(north) * Math.sin(east), Math.sin(north)];
    });
    const chord = 2 * Math.sin(radius / EARTH / 2);
    yield {
      name: city,
      agents,
      published: value,
      weights: data.map((row) => row.population),
      covers: within(points, chord),
    };
  }
}

/** Blocks on a shaken street grid, with a long-tailed population that is denser in some districts. */
export function* generatedCities(): Generator<City> {
  const shapes = [
    { name: 'A narrow city', columns: 26, rows: 104, radius: 3.1, agents: 80 },
    { name: 'A square city', columns: 88, rows: 88, radius: 5.7, agents: 80 },
  ];
  for (const { name, columns, rows, radius, agents } of shapes) {
    const random = seededRandom(name);
    const points = Array.from({ length: columns * rows }, (_, block) =>
      [block % columns, Math.floor(block / columns), 0].map((line, axis) => line + (axis < 2 ? random() : 0)),
    );
    const densityAt = ([x, y]: number[]): number => 1.1 + Math.sin(x / 9 + y / 23) * Math.cos(y / 7);
    const weights = points.map((point) => Math.ceil(-300 * densityAt(point) * Math.log(1 - random())));
    yield { name, agents, weights, covers: within(points, radius) };
  }
}

export function cityText({ agents, weights, covers }: City): string {
  const names = (blocks: Iterable<number>): string => Array.from(blocks, (block) => `n${block}`).join(', ');
  const all = names(covers.keys());
  return [
    ...weights.map((weight, block) => `target n${block} weight ${weight}`),
    ...covers.map((blocks, site) => `set n${site} covers ${names(blocks)}`),
    ...Array.from({ length: agents }, (_, agent) => `agent a${agent} { use ${all} }`),
  ].join('\n');
}

function within(points: readonly (readonly number[])[], distance: number): number[][] {
  const indexes = [...points.keys()];
  const squared = (a: readonly number[], b: readonly number[]): number =>
    (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2;
  return points.map((point) => indexes.filter((other) => squared(point, points[other]) <= distance ** 2));
}
