import type { Network } from '../../model/network.js';
import { losesMessages } from '../../radio/message-loss.js';
import { escapeXml } from '../../text/xml.js';
import { FAILS } from '../graph/delivery.js';
import { distinctNames } from '../common/names.js';
import { linksWithRates } from './links.js';

export function* graphmlLines(network: Network): Iterable<string> {
  const { agents, origin } = network;
  // A reader turns a plain tab into a space, and names that differ only in what XML cannot hold would merge.
  const escaped = agents.map(({ name }) => escapeXml(name).replaceAll('\t', '&#9;'));
  const ids = distinctNames(escaped, []);

  yield '<?xml version="1.0" encoding="UTF-8"?>';
  yield '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">';
  yield '  <key id="label" for="node" attr.name="label" attr.type="string"/>';
  yield* [numberKey('x', 'node'), numberKey('y', 'node')];
  if (network.linkFailures?.length || network.measuredRates || losesMessages(network)) {
    yield numberKey(FAILS, 'edge');
  }
  if (origin) yield* [numberKey('originLongitude', 'graph'), numberKey('originLatitude', 'graph')];
  yield '  <graph edgedefault="directed">';
  if (origin) {
    yield `    ${data('originLongitude', origin.longitude)}${data('originLatitude', origin.latitude)}`;
  }
  for (const [agent, { position }] of agents.entries()) {
    const place = position ? data('x', position.x) + data('y', position.y) : '';
    yield `    <node id="${ids[agent]}">${data('label', ids[agent])}${place}</node>`;
  }
  for (const { from, to, rate } of linksWithRates(network)) {
    const start = `    <edge source="${ids[from]}" target="${ids[to]}"`;
    yield rate === undefined ? `${start}/>` : `${start}>${data(FAILS, rate)}</edge>`;
  }
  yield '  </graph>';
  yield '</graphml>';
}

function data(key: string, value: string | number): string {
  return `<data key="${key}">${value}</data>`;
}

function numberKey(name: string, domain: string): string {
  return `  <key id="${name}" for="${domain}" attr.name="${name}" attr.type="double"/>`;
}
