import { decodeText } from '../../language/decode.js';
import { parseDocument, type ParsedDocument } from '../../language/document.js';
import { appendLines, applyEdits, replace } from '../../language/edits/text-edit.js';
import { printMeasuredRate } from '../../language/print/radio.js';
import { printPercentage } from '../../language/print/values.js';
import { throwFirstError } from '../../language/read.js';
import { enforceLimit } from '../../model/limits.js';
import { quoteName } from '../../model/names.js';
import type { Field, LinkFailure } from '../../model/network.js';
import { formatList } from '../../text/lists.js';
import { formatCount } from '../../text/numbers.js';
import { cleanName, excerpt, excerpts } from '../common/names.js';
import { enforceOutputSize } from '../common/print-within-limits.js';
import type { ImportReport } from '../common/report.js';
import { baseName, ImportError, inSource, type Source } from '../common/source.js';
import type { InputFile } from '../request/request.js';
import type { GraphCollector } from './collector.js';
import { collectGraph, type GraphOptions } from './read-graph.js';

/** By the pair of agents, in one direction. */
type Rates = Map<string, LinkFailure>;

/** Gives the text of a .subnet file with a `radio` line for each rate that a table measured among its agents. */
export function mergeRates(
  source: Source,
  into: InputFile,
  options: GraphOptions,
  report: ImportReport,
): string {
  const document = inSource(into, () => {
    const parsed = parseDocument(decodeText(into.bytes));
    throwFirstError(parsed);
    return parsed;
  });
  const { field } = document;
  const graph = collectGraph(source, options, report);
  const rates = ratesAmong(graph, matchAgents(graph, field, baseName(into), options), field, options);
  warnOfOwnRates(field, rates, report);

  const text = withRates(document, rates, `# Measured in ${cleanName(baseName(source))}.`, report);
  enforceOutputSize(new TextEncoder().encode(text).length);
  return text;
}

/** The agent of each node that has one, by the node's label or else its id. */
function matchAgents(
  graph: GraphCollector,
  { agents }: Field,
  file: string,
  { ids }: GraphOptions,
): Map<number, number> {
  const free = new Map(agents.map(({ name }, agent) => [name, agent]));
  const matches = new Map<number, number>();
  const strangers: string[] = [];
  graph.ids.forEach((id, node) => {
    const names = [ids ? id : (graph.labels.get(node) ?? id), id].map(cleanName);
    const name = names.find((candidate) => free.has(candidate)) ?? names[0];
    const agent = free.get(name);
    if (agent === undefined) strangers.push(name);
    else matches.set(node, agent);
    free.delete(name);
  });
  if (matches.size < 2) {
    const message = `No two nodes have the names of agents. The nodes are ${excerpts(graph.ids)}, and ${file} has ${excerpts(agents.map(({ name }) => name)) || 'no agents'}.`;
    throw new ImportError('unmatched', message);
  }
  const all = (names: Iterable<string>): string => formatList(Array.from(names, excerpt));
  if (strangers.length > 0) {
    graph.report.warn(`Left out the rates of ${all(strangers)}: ${file} has no such agent.`);
  }
  if (free.size > 0) graph.report.warn(`Found no rates for ${all(free.keys())} of ${file}.`);
  return matches;
}

function ratesAmong(
  graph: GraphCollector,
  agentOf: ReadonlyMap<number, number>,
  field: Field,
  options: GraphOptions,
): Rates {
  const rates: Rates = new Map();
  const add = (sender: number, receiver: number, rate: number | undefined): void => {
    const [from, to] = [agentOf.get(sender), agentOf.get(receiver)];
    if (from !== undefined && to !== undefined && rate !== undefined) {
      rates.set(keyOf({ from, to }), { from, to, rate });
    }
  };
  for (const { from, to, directed } of graph.edges) {
    add(from, to, graph.failureOf(from, to));
    if (!directed) add(to, from, graph.failureOf(to, from) ?? graph.failureOf(from, to));
  }
  if (rates.size === 0) {
    const remedy = { option: 'delivery', purpose: 'give the share of messages that arrive' };
    throw new ImportError(
      'missing-column',
      'There are no rates between the agents.',
      undefined,
      graph.rates.wanted ? undefined : remedy,
    );
  }
  settleUnlisted(rates, [...agentOf.values()], field, options, graph.report);
  return rates;
}

/** Many surveys list only the pairs that heard each other. A design would take the others for perfect. */
function settleUnlisted(
  rates: Rates,
  agents: readonly number[],
  field: Field,
  { unlistedFail }: GraphOptions,
  report: ImportReport,
): void {
  const isSurveyed = new Set(agents);
  const earlier = (field.measuredRates ?? []).filter(
    ({ from, to }) => isSurveyed.has(from) && isSurveyed.has(to),
  );
  const listed = new Set([...rates.keys(), ...earlier.map(keyOf)]);
  const count = agents.length * (agents.length - 1) - listed.size;
  if (count === 0) return;
  const pairs = formatCount(count, 'directed pair');
  if (!unlistedFail) {
    const remedy = { option: 'unlistedFail', purpose: 'let them always fail' };
    if (field.radio) {
      return report.note(`The radio's range gives the rates of ${pairs} that the table does not list.`);
    }
    return report.warn(`The table does not list ${pairs}, which count as within reach.`, remedy);
  }
  enforceLimit('links', count);
  for (const from of agents) {
    for (const to of agents) {
      if (from !== to && !listed.has(keyOf({ from, to }))) {
        rates.set(keyOf({ from, to }), { from, to, rate: 1 });
      }
    }
  }
  report.note(`Let ${pairs} that the table does not list always fail.`);
}

function warnOfOwnRates({ linkFailures = [] }: Field, rates: Rates, report: ImportReport): void {
  const count = linkFailures.filter(
    (link) => (rates.get(keyOf(link))?.rate ?? link.rate) !== link.rate,
  ).length;
  if (count === 0) return;
  report.warn(
    `On ${formatCount(count, 'link')}, its own "fails" still holds in place of the measured rate. Delete it there.`,
  );
}

/** A pair that has a line keeps it, with the new rate. All else in the text stays as it is. */
function withRates(
  { text, tree, field }: ParsedDocument,
  rates: Rates,
  heading: string,
  report: ImportReport,
): string {
  const fresh = new Map(rates);
  const written = tree.statements.filter((node) => node.kind === 'measured-rate');
  const edits = (field.measuredRates ?? []).flatMap((old, index) => {
    const rate = rates.get(keyOf(old))?.rate;
    fresh.delete(keyOf(old));
    return rate === undefined || rate === old.rate ? [] : replace(written[index].rate, printPercentage(rate));
  });
  report.note(`Added ${formatCount(fresh.size, 'radio line')}, and changed ${edits.length}.`);
  const names = field.agents.map(({ name }) => quoteName(name));
  const added = [...fresh.values()].sort((a, b) => a.from - b.from || a.to - b.to);
  enforceOutputSize(added.reduce((sum, { from, to }) => sum + names[from].length + names[to].length, 0));
  const lines = added.map((rate) => printMeasuredRate(rate, names));
  return applyEdits(text, lines.length > 0 ? [...edits, appendLines(text, [heading, ...lines])] : edits);
}

function keyOf({ from, to }: Pick<LinkFailure, 'from' | 'to'>): string {
  return `${from} ${to}`;
}
