import { isRecord } from '../../model/arguments.js';
import { InputError } from '../../model/errors.js';
import { flattened, textOf } from '../content/json.js';
import { addNeighborLists, type NeighborList } from './adjacency.js';
import { severalGraphs, type GraphAttributes, type GraphCollector } from './collector.js';

type JsonRecord = Record<string, unknown>;

const ENDS = [
  ['source', 'target'],
  ['from', 'to'],
  ['src', 'dst'],
];
const STRUCTURE =
  /^(data\.)?(id|key|ieee|ieeeAddr|neighbors|source|target|from|to|src|dst|directed|undirected)(\.|$)/;

/**
 * Reads the node-link JSON of networkx, D3, NetJSON, Cytoscape, graphology, vis.js, the JSON Graph Format
 * and the Zigbee maps of Zigbee2MQTT and ZHA, or an object that lists each node's neighbors. Gives whether the value was one of those.
 */
export function readJsonGraph(value: unknown, graph: GraphCollector): boolean {
  const root = graphIn(value);
  if (!root) return false;
  const edges = root.links ?? root.edges;
  if (root.nodes === undefined && !Array.isArray(edges)) return readNeighbors(root, graph);

  if (isRecord(root.graph)) {
    for (const [name, fact] of flattened(root.graph)) graph.facts.set(name, textOf(fact));
  }
  const nodes = isRecord(root.nodes)
    ? Object.entries(root.nodes).map(([id, node]) => ({ ...recordOf(node), id }))
    : listOf(root.nodes ?? [], 'nodes');
  const indexes = nodes.map((node, index) => {
    const added = graph.node(idOf(node) ?? String(index), index + 1);
    graph.describeNode(added, attributesOf(node), index + 1);
    return added;
  });

  const links = Array.isArray(root.adjacency)
    ? adjacentLinks(root.adjacency, nodes)
    : listOf(edges ?? [], 'links');
  const ends = links.map((link, index) => endsOf(link, index + 1));
  // D3 and early networkx refer to nodes by their place in the list.
  const ids = new Set(graph.ids);
  const isPlace = (end: unknown): end is number => typeof end === 'number' && end in indexes;
  const byPlace =
    ends.every((pair) => pair.every(isPlace)) &&
    (nodes.some((node) => ownId(node) === undefined) ||
      ends.some((pair) => pair.some((end) => !ids.has(String(end)))));
  const stated = root.directed ?? recordOf(root.options).type;
  const isDirected =
    stated === undefined
      ? root.type !== 'NetworkGraph'
      : ![false, 0, 'undirected'].includes(stated as string);

  links.forEach((link, index) => {
    const line = index + 1;
    const [from, to] = ends[index].map((end) => {
      if (byPlace && isPlace(end)) return indexes[end];
      return nodes.length > 0 ? graph.declaredNode(idOf(end) ?? '', line) : graph.node(idOf(end) ?? '', line);
    });
    const { directed, undirected } = recordOf(link);
    graph.addEdge(
      {
        from,
        to,
        directed: typeof directed === 'boolean' ? directed : isDirected && undirected !== true,
        line,
      },
      attributesOf(link),
    );
  });
  return true;
}

/** The object that holds the nodes and edges, out of whatever wraps it. */
function graphIn(value: unknown): JsonRecord | undefined {
  const isGraph = (part: unknown): part is JsonRecord =>
    isRecord(part) && ['nodes', 'edges', 'links'].some((key) => typeof part[key] === 'object');
  const { graphs, collection, elements, data, result } = recordOf(value);
  const list = [value, graphs, collection, elements, result].find(Array.isArray);
  if (list?.some((part) => isRecord(part) && isRecord(part.data))) {
    const isEdge = (part: unknown): boolean => 'source' in recordOf(recordOf(part).data);
    return { nodes: list.filter((part) => !isEdge(part)), edges: list.filter(isEdge) };
  }
  if (list?.length && list.every((node) => Array.isArray(recordOf(node).neighbors))) {
    return { nodes: list, adjacency: list.map((node) => recordOf(node).neighbors) };
  }
  if (isGraph(value)) return value;
  // Zigbee2MQTT answers with its map in `data.value`.
  const found = (list ?? [...Object.values(recordOf(value)), recordOf(data).value]).filter(isGraph);
  if (found.length > 1) throw severalGraphs();
  return found[0] ?? (isRecord(value) ? value : undefined);
}

/** {"a": ["b", "c"]}, or {"a": {"b": {"weight": 2}}}. */
function readNeighbors(root: JsonRecord, graph: GraphCollector): boolean {
  const isName = (name: unknown): boolean => typeof name === 'string' || typeof name === 'number';
  const entries = Object.entries(root);
  const isKnown = (others: JsonRecord): boolean =>
    Object.entries(others).every(
      ([name, data]) => isRecord(data) || (typeof data === 'number' && name in root),
    );
  if (
    entries.length === 0 ||
    !entries.every(([, others]) =>
      Array.isArray(others) ? others.every(isName) : isRecord(others) && isKnown(others),
    )
  ) {
    return false;
  }
  const lists = entries.map(([name, others], index): NeighborList => {
    const neighbors = Array.isArray(others)
      ? others.map((other): [string, unknown] => [String(other), {}])
      : Object.entries(recordOf(others));
    return {
      name,
      line: index + 1,
      neighbors: neighbors.map(([other, data]) => [
        other,
        attributesOf(isRecord(data) ? data : { weight: data }),
      ]),
    };
  });
  addNeighborLists(lists, graph);
  return true;
}

function adjacentLinks(adjacency: unknown[], nodes: readonly unknown[]): unknown[] {
  return adjacency.flatMap((others, index) =>
    listOf(others, 'adjacency').map((other) => ({
      ...recordOf(other),
      source: idOf(nodes[index]),
      target: idOf(other),
    })),
  );
}

function endsOf(link: unknown, line: number): unknown[] {
  if (Array.isArray(link) && link.length >= 2) return link.slice(0, 2);
  const fields = { ...recordOf(recordOf(link).data), ...recordOf(link) };
  const keys = ENDS.find((pair) => pair.every((key) => idOf(fields[key]) !== undefined));
  if (!keys) throw new InputError('syntax', 'This link has no source or no target.', { line });
  return keys.map((key) => fields[key]);
}

function ownId(node: unknown): unknown {
  return isRecord(node)
    ? (node.id ?? node.key ?? node.ieeeAddr ?? node.ieee ?? recordOf(node.data).id)
    : node;
}

function idOf(node: unknown): string | undefined {
  const id = ownId(node) ?? recordOf(node).name ?? undefined;
  return id === undefined ? undefined : textOf(id);
}

function attributesOf(item: unknown): GraphAttributes {
  const record =
    Array.isArray(item) && item.length > 2 && !isRecord(item[2])
      ? { weight: item[2] }
      : recordOf(Array.isArray(item) ? item[2] : item);
  return flattened(record)
    .filter(([name]) => !STRUCTURE.test(name))
    .map(([name, value]) => [name, textOf(value)]);
}

function recordOf(value: unknown): JsonRecord {
  return isRecord(value) ? value : {};
}

function listOf(value: unknown, name: string): unknown[] {
  if (Array.isArray(value)) return value;
  throw new InputError('syntax', `The "${name}" of this graph are not a list.`);
}
