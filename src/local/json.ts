import type { Field } from '../model/network.js';
import type { LocalGuarantee } from './report.js';

/** `localGuarantee` as `run --json` and `bounds --json` print it, with names in place of indexes. */
export function localGuaranteeJson(local: LocalGuarantee, field: Field): Record<string, unknown> {
  const { lower, blind, agents, at, target, settled } = local;
  return {
    lower,
    blind,
    agents: agents.map((agent) => field.agents[agent].name),
    ...(at && { at: [at.x, at.y] }),
    ...(target !== undefined && { target: field.targets[target].name }),
    settled,
  };
}
