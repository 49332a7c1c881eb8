import type { Link } from '../model/dag.js';
import type { Field } from '../model/network.js';
import { workingAmong } from '../radio/message-loss.js';

/** Links in a form that is cheap to compare and to send: `from * size + to`, ascending. */
export interface Topology {
  readonly size: number;
  readonly links: Float64Array;
}

/**
 * A parsed text on its way to a worker or to the page, so that nobody parses it again. Strings and typed
 * arrays cross between threads as one copy each, where objects are walked. Each part changes on its own.
 */
export interface PackedNetwork {
  /** As JSON, all of the field that a greedy run or the optimum depends on. */
  readonly contents: string;
  /** As JSON, the rest of the field. */
  readonly terms: string;
  readonly topology: Topology;
  /** The links that count in a guarantee, if some others always fail. */
  readonly working?: Topology;
}

export function packNetwork(field: Field, links: readonly Link[]): PackedNetwork {
  const {
    image,
    origin,
    unit,
    uncertainty,
    linkFailures,
    radio,
    measuredRates,
    requiredGuarantee,
    requiredLocalGuarantee,
    coverageRequirements,
    ...contents
  } = field;
  const terms = {
    image,
    origin,
    unit,
    uncertainty,
    linkFailures,
    radio,
    measuredRates,
    requiredGuarantee,
    requiredLocalGuarantee,
    coverageRequirements,
  };
  const working = workingAmong(field, links);
  return {
    contents: JSON.stringify(contents),
    terms: JSON.stringify(terms),
    topology: packLinks(field.agents.length, links),
    ...(working !== links && { working: packLinks(field.agents.length, working) }),
  };
}

function packLinks(size: number, links: readonly Link[]): Topology {
  const numbers = new Float64Array(links.length);
  links.forEach(([from, to], index) => (numbers[index] = from * size + to));
  return { size, links: numbers.sort() };
}

export function unpackField(contents: string, terms: string): Field {
  return { ...JSON.parse(contents), ...JSON.parse(terms) } as Field;
}

export function unpackLinks({ size, links }: Topology): Link[] {
  return Array.from(links, (link): Link => [Math.floor(link / size), link % size]);
}
