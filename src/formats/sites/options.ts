import { enforceLimit } from '../../model/limits.js';
import type { Agent } from '../../model/network.js';
import { excerpt } from '../names.js';
import { enforceOutputSize } from '../print-within-limits.js';
import { ImportError } from '../source.js';
import type { Column } from '../table/columns.js';
import { parseLength, type Length } from '../table/length.js';

export const NO_LINKS_NOTE = 'The agents have no links yet, so each picks blind to the others.';

const RADIUS_REMEDY = { option: 'radius', purpose: 'give the radius, such as 500, 500m or 2km' };
const AGENTS_REMEDY = { option: 'agents', purpose: 'give the number of agents that share the sites' };

export function requiredRadius(radius: string | number | undefined): Length {
  if (radius === undefined) {
    throw new ImportError('missing-radius', 'No radius is given.', undefined, RADIUS_REMEDY);
  }
  const length = parseLength(String(radius));
  if (length) return length;
  throw new ImportError(
    'radius',
    `${excerpt(String(radius))} is not a length above 0.`,
    undefined,
    RADIUS_REMEDY,
  );
}

export function requiredAgentCount(count: number | undefined): number {
  if (count === undefined || !Number.isInteger(count) || count < 1) {
    throw new ImportError('agents', 'The number of agents must be 1 or more.', undefined, AGENTS_REMEDY);
  }
  enforceLimit('agents', count);
  return count;
}

/** Agents that may each use any of the first `siteCount` strategies. */
export function sharingAgents(count: number, siteCount: number): Agent[] {
  enforceOutputSize(count * siteCount);
  const strategies = Array.from({ length: siteCount }, (_, site) => site);
  return Array.from({ length: count }, (_, agent) => ({ name: `a${agent + 1}`, strategies }));
}

export function weightNote(weights: Column | undefined): string {
  return weights ? `Took the weights from ${excerpt(weights.title)}.` : 'Every target weighs 1.';
}
