import type { Field } from '../model/network.js';
import type { Design, DesignSummary } from './results.js';
import { promisedBy } from './wording.js';

/** What `subnet design --json` prints, with names in place of indexes. `text` is the designed file. */
export function designJson(design: Design, { agents, strategies }: Field, text: string): object {
  const defaults = design.defaults?.flatMap((strategy, agent) =>
    strategy === null ? [] : { agent: agents[agent].name, strategy: strategies[strategy].name },
  );
  return {
    complete: design.complete,
    links: design.links.map(([from, to]) => ({ from: agents[from].name, to: agents[to].name })),
    defaults: defaults ?? null,
    before: summaryJson(design.before),
    after: summaryJson(design.after),
    static: design.static ?? null,
    payoff: design.payoff ?? null,
    notes: design.notes,
    text,
  };
}

function summaryJson(summary: DesignSummary): object {
  const { links, rounds, coverage = null, expected = null } = summary;
  const { lower, local } = promisedBy(summary);
  return { links, rounds, guarantee: lower, localGuarantee: local, coverage, expected };
}
