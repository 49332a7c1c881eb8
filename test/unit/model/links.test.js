import { expect, test } from 'vitest';
import { readNetwork } from '../../../src/language/read.js';
import { createDag, createLinkGraph, linksOf } from '../../../src/model/dag.js';
import { dagOfNetwork, fieldOf, withLinks } from '../../../src/model/linked.js';

const chain = () => readNetwork('agent a, b, c\na -> b -> c');
const linksIn = (network) => linksOf(dagOfNetwork(network)).map(String);

test('a repeated link counts once', () => {
  expect(
    createDag(3, [
      [0, 2],
      [1, 2],
      [0, 2],
    ]),
  ).toEqual(
    createDag(3, [
      [0, 2],
      [1, 2],
    ]),
  );
});

test('the links are read once for the Dag, and again only if the graph is asked for', () => {
  let readings = 0;
  const links = {
    *[Symbol.iterator]() {
      readings++;
      yield [0, 1];
    },
  };
  const network = withLinks(chain(), links);
  expect([linksIn(network), linksIn(network), 'graph' in fieldOf(network), readings]).toEqual([
    ['0,1'],
    ['0,1'],
    false,
    1,
  ]);
  expect([network.graph.size, network.graph === network.graph, readings]).toEqual([1, true, 2]);
});

test("a caller's graph says what the links are, however it got there", () => {
  const graph = createLinkGraph(3, [[2, 0]]);
  expect(linksIn({ ...chain(), graph })).toEqual(['2,0']);
  expect(linksIn(Object.assign(chain(), { graph }))).toEqual(['2,0']);
  expect(linksIn({ ...chain() })).toEqual(['0,1', '1,2']);

  const changed = chain();
  linksIn(changed);
  changed.graph.dropEdge(0, 1);
  expect(linksIn(changed)).toEqual(['1,2']);
});
