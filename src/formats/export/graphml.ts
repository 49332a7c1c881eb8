import { linksOf } from '../../model/dag.js';
import { dagOfNetwork } from '../../model/linked.js';
import type { Network } from '../../model/network.js';
import { escapeXml } from '../../text/xml.js';
import { distinctNames } from '../names.js';

export function* graphmlLines(network: Network): Iterable<string> {
  const { agents } = network;
  // A reader turns a plain tab into a space, and names that differ only in what XML cannot hold would merge.
  const escaped = agents.map(({ name }) => escapeXml(name).replaceAll('\t', '&#9;'));
  const ids = distinctNames(escaped, []);

  yield '<?xml version="1.0" encoding="UTF-8"?>';
  yield '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">';
  yield '  <key id="label" for="node" attr.name="label" attr.type="string"/>';
  yield '  <key id="x" for="node" attr.name="x" attr.type="double"/>';
  yield '  <key id="y" for="node" attr.name="y" attr.type="double"/>';
  yield '  <graph edgedefault="directed">';
  for (const [agent, { position }] of agents.entries()) {
    const place = position ? data('x', position.x) + data('y', position.y) : '';
    yield `    <node id="${ids[agent]}">${data('label', ids[agent])}${place}</node>`;
  }
  for (const [from, to] of linksOf(dagOfNetwork(network))) {
    yield `    <edge source="${ids[from]}" target="${ids[to]}"/>`;
  }
  yield '  </graph>';
  yield '</graphml>';
}

function data(key: string, value: string | number): string {
  return `<data key="${key}">${value}</data>`;
}
