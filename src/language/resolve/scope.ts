import type { Link } from '../../model/dag.js';
import type { Namespace, Problems } from '../diagnostics.js';
import type { LineIndex } from '../lines.js';
import { showName } from '../../model/names.js';
import { NameSuggester } from '../nearest.js';
import { isStrategyNode } from '../syntax.js';
import type { AgentNode, NameNode, Span, Statement, StrategyNode, TargetNode, ZoneNode } from '../syntax.js';

const NOUNS: Readonly<Record<Namespace, string>> = {
  agent: 'agent',
  target: 'target',
  strategy: 'shared strategy',
  zone: 'zone',
};

/** What a file declares. Each list runs parallel to the network's list of the same name. */
export class Scope {
  readonly agents: AgentNode[] = [];
  readonly targets: TargetNode[] = [];
  readonly strategies: StrategyNode[] = [];
  readonly zones: ZoneNode[] = [];
  /** For each strategy, the agent that declares it, or undefined if it is shared. */
  readonly owners: (number | undefined)[] = [];
  /** Under `strategy`, only the shared ones: an agent's own are named within it. */
  readonly indexes: Readonly<Record<Namespace, Map<string, number>>> = {
    agent: new Map(),
    target: new Map(),
    strategy: new Map(),
    zone: new Map(),
  };

  private readonly suggester = new NameSuggester();

  constructor(
    private readonly lines: LineIndex,
    private readonly problems: Problems,
  ) {}

  add(node: Statement): void {
    if (node.kind === 'agent') {
      this.declareAgent(node);
    } else if (node.kind === 'target') {
      this.declare('target', this.targets, node);
    } else if (node.kind === 'zone') {
      this.declareZone(node);
    } else if (isStrategyNode(node)) {
      if (this.declare('strategy', this.strategies, node)) this.owners.push(undefined);
    }
  }

  /** The index of what the name stands for. An unknown name is reported. */
  resolve(namespace: Namespace, name: NameNode): number | undefined {
    const index = this.indexes[namespace].get(name.text);
    if (index !== undefined || this.problems.isFull) return index;

    const nearest = this.suggester.nearest(name.text, this.indexes[namespace]);
    const advice = nearest === undefined ? '' : ` The nearest name is ${showName(nearest)}.`;
    const message = `Unknown ${NOUNS[namespace]} ${showName(name.text)}.${advice}`;
    this.problems.error('unknown-name', name, message, { kind: 'name', namespace, name: name.text, nearest });
    return undefined;
  }

  /** The link that two written names stand for, if both are agents. Nothing is reported. */
  linkBetween(from: NameNode, to: NameNode): Link | undefined {
    const seen = this.indexes.agent.get(from.text);
    const viewer = this.indexes.agent.get(to.text);
    return seen === undefined || viewer === undefined ? undefined : [seen, viewer];
  }

  /** The agent that declares the strategy; undefined if it is shared. */
  ownerOf(strategy: number): AgentNode | undefined {
    const owner = this.owners[strategy];
    return owner === undefined ? undefined : this.agents[owner];
  }

  reportRepeat(name: NameNode): void {
    this.problems.warning('repeated-name', name, `${showName(name.text)} is listed twice. It counts once.`);
  }

  reportDuplicate(what: string, again: Span, first: Span): void {
    if (this.problems.isFull) return;
    const { line } = this.lines.placeOf(first.start);
    this.problems.error('duplicate', again, `${what} is already declared on line ${line}.`);
  }

  private declareAgent(node: AgentNode): void {
    if (!this.declare('agent', this.agents, node)) return;
    for (const member of node.members) {
      if (member.kind === 'use') continue;
      this.strategies.push(member);
      this.owners.push(this.agents.length - 1);
    }
  }

  /** Unlike other things, a zone may have no name. */
  private declareZone(node: ZoneNode): void {
    const zone = this.zones.push(node) - 1;
    if (!node.label) return;
    const first = this.indexes.zone.get(node.label.text);
    if (first === undefined) this.indexes.zone.set(node.label.text, zone);
    else this.reportDuplicate(`The zone ${showName(node.label.text)}`, node.label, this.zones[first]);
  }

  private declare<Node extends { name: NameNode }>(namespace: Namespace, list: Node[], node: Node): boolean {
    const { name } = node;
    const first = this.indexes[namespace].get(name.text);
    if (first !== undefined) {
      this.reportDuplicate(`The ${NOUNS[namespace]} ${showName(name.text)}`, name, list[first].name);
      return false;
    }
    this.indexes[namespace].set(name.text, list.length);
    list.push(node);
    return true;
  }
}
