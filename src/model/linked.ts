import { createDag, createLinkGraph, type Dag, dagOf, type Link, type LinkGraph } from './dag.js';
import type { Field, Network } from './network.js';

/** For each network whose graph has not been asked for, its links. The key is the getter of `graph`. */
const unbuilt = new WeakMap<object, () => Dag>();

/** A network whose graphology graph is built only if a caller reads it: that costs ten times the `Dag`. */
export function withLinks(field: Field, links: readonly Link[]): Network {
  const size = field.agents.length;
  let graph: LinkGraph | undefined;
  let dag: Dag | undefined;
  const set = (given: LinkGraph): void => {
    graph = given;
    // From here on the caller may change the graph, so it alone says what the links are.
    unbuilt.delete(get);
  };
  const get = (): LinkGraph | undefined => {
    if (unbuilt.has(get)) set(createLinkGraph(size, links));
    return graph;
  };
  unbuilt.set(get, () => (dag ??= createDag(size, links)));
  const property = { get, set, enumerable: true, configurable: true };
  return Object.defineProperty(fieldOf(field), 'graph', property) as Network;
}

export function dagOfNetwork(network: Network): Dag {
  const getter = Object.getOwnPropertyDescriptor(network, 'graph')?.get;
  return (getter && unbuilt.get(getter)?.()) ?? dagOf(network.graph);
}

/** A copy without the links, as plain data. Unlike a spread, it does not build the graph. */
export function fieldOf(network: Field): Field {
  const keys = Object.keys(network).filter((key) => key !== 'graph') as (keyof Field)[];
  return Object.fromEntries(keys.map((key) => [key, network[key]])) as unknown as Field;
}
