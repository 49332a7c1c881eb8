import type { Link } from '../../model/dag.js';
import type { LinkFailure } from '../../model/network.js';
import { formatCount } from '../../text/numbers.js';
import { findCycles, spellCycle } from './cycles.js';
import type { Problems } from '../diagnostics.js';
import { showName } from '../../model/names.js';
import { resolveRate } from './rate.js';
import type { Scope } from './scope.js';
import { agentNamesOf, forEachPair, isLinkNode, type LinkNode, type NameNode } from '../syntax.js';
import type { Span, SyntaxTree } from '../syntax.js';

/** Where a link is first written with `fails`, or else first written. */
export interface LinkSource {
  readonly statement: LinkNode;
  readonly from: NameNode;
  readonly to: NameNode;
}

/** A file's distinct links, in the order written. */
export class LinkTable {
  readonly list: Link[] = [];
  readonly sources: LinkSource[] = [];
  private readonly indexes = new Map<number, number>();

  constructor(private readonly agentCount: number) {}

  sourceOf(link: Link): LinkSource | undefined {
    const index = this.indexes.get(this.keyOf(link));
    return index === undefined ? undefined : this.sources[index];
  }

  /** False if this says nothing new: the link is there already, and gets no rate from it. */
  add(link: Link, source: LinkSource): boolean {
    const key = this.keyOf(link);
    const index = this.indexes.get(key);
    if (index !== undefined) {
      if (!source.statement.rate || this.sources[index].statement.rate) return false;
      this.sources[index] = source;
      return true;
    }
    this.indexes.set(key, this.list.length);
    this.list.push(link);
    this.sources.push(source);
    return true;
  }

  /** The rates that `fails` gives, in the order of the agents. */
  failures(): LinkFailure[] {
    const failures: LinkFailure[] = [];
    this.sources.forEach(({ statement: { rate } }, index) => {
      if (rate) failures.push({ from: this.list[index][0], to: this.list[index][1], rate: rate.value });
    });
    return failures.sort((a, b) => a.from - b.from || a.to - b.to);
  }

  keyOf([from, to]: Link): number {
    return from * this.agentCount + to;
  }
}

export function spanOfLink({ from, to }: Pick<LinkSource, 'from' | 'to'>): Span {
  return { start: from.start, end: to.end };
}

export function resolveLinks(tree: SyntaxTree, scope: Scope, problems: Problems): LinkTable {
  const table = new LinkTable(scope.agents.length);
  for (const statement of tree.statements) {
    if (isLinkNode(statement)) addLinks(statement, table, scope, problems);
  }
  for (const cycle of findCycles(scope.agents.length, table.list)) reportCycle(cycle, table, scope, problems);
  return table;
}

function addLinks(statement: LinkNode, table: LinkTable, scope: Scope, problems: Problems): void {
  const { rate } = statement;
  if (rate) resolveRate(rate, problems);
  const repeats: LinkSource[] = [];
  let otherRate: { source: LinkSource; first: Span } | undefined;
  // A clique of one has no pair through which its name would be looked up.
  let hasUnknownName = statement.kind === 'clique';

  forEachPair(statement, (from, to) => {
    const link = scope.linkBetween(from, to);
    const source = { statement, from, to };
    if (!link) {
      hasUnknownName = true;
    } else if (link[0] === link[1]) {
      const message = `${showName(from.text)} cannot link to itself.`;
      problems.error('self-link', spanOfLink(source), message, { kind: 'self-link', statement });
    } else if (!table.add(link, source)) {
      // A link may be written once without a rate, as in a clique, and once with one.
      const first = table.sourceOf(link)?.statement.rate;
      if (first?.value === rate?.value) repeats.push(source);
      else if (first && rate) otherRate ??= { source, first };
    }
  });

  if (hasUnknownName) agentNamesOf(statement).forEach((name) => scope.resolve('agent', name));
  if (repeats.length > 0) reportRepeats(repeats, problems);
  if (rate && otherRate) {
    scope.reportDuplicate(`The failure rate of ${showLink(otherRate.source)}`, rate, otherRate.first);
  }
}

function showLink({ from, to }: LinkSource): string {
  return `${showName(from.text)} -> ${showName(to.text)}`;
}

/** Once for a statement, or two overlapping cliques would bury the file in warnings. */
function reportRepeats([first, ...others]: readonly LinkSource[], problems: Problems): void {
  const link = showLink(first);
  const message =
    others.length === 0
      ? `The link ${link} is repeated. It counts once.`
      : `The link ${link} and ${formatCount(others.length, 'other')} here are repeated. Each counts once.`;
  problems.warning('repeated-link', spanOfLink(first), message, {
    kind: 'repeat',
    statement: first.statement,
  });
}

/** Marks the link written last, as the likeliest to be the new one, and spells the cycle from it. */
function reportCycle(cycle: readonly number[], table: LinkTable, scope: Scope, problems: Problems): void {
  const newest = cycle.reduce((a, b) => Math.max(a, b));
  const position = cycle.indexOf(newest);
  const links = [...cycle.slice(position), ...cycle.slice(0, position)].map((index) => table.list[index]);
  const spelled = spellCycle(links, (agent) => showName(scope.agents[agent].name.text));
  const message = `These links form a cycle, so none of its agents can pick first: ${spelled}.`;
  problems.error('cycle', spanOfLink(table.sources[newest]), message, { kind: 'cycle', links });
}
