import type { Agent, Field, Strategy, Target } from '../model/network.js';
import type { Problems } from './diagnostics.js';
import { showName } from '../model/names.js';
import { pointOf } from './region.js';
import { resolveSettings, type Settings } from './resolve-settings.js';
import { namesIn } from './scanner.js';
import type { Scope } from './scope.js';
import type { AgentNode, DiskNode, NameNode, SetNode, SyntaxTree, TargetNode } from './syntax.js';

/** In a file with errors, the gaps are filled with stand-ins so that indexes still match the scope's. */
export function resolveField(text: string, tree: SyntaxTree, scope: Scope, problems: Problems): Field {
  const settings = resolveSettings(tree, scope, problems);
  const resolver = new FieldResolver(text, scope, settings, problems);
  return {
    agents: scope.agents.map((node) => resolver.agent(node)),
    strategies: scope.strategies.map((node, index) => {
      const shared = scope.owners[index] === undefined;
      return node.kind === 'disk' ? resolver.disk(node, shared) : resolver.set(node, shared);
    }),
    targets: scope.targets.map((node) => resolver.target(node)),
    ...settings,
  };
}

class FieldResolver {
  private lastOwnStrategy = -1;

  constructor(
    private readonly text: string,
    private readonly scope: Scope,
    private readonly settings: Settings,
    private readonly problems: Problems,
  ) {}

  /** Call it for the agents in order: their own strategies are numbered as the text has them. */
  agent(node: AgentNode): Agent {
    const strategies: number[] = [];
    const named = new Map<string, { name: NameNode; strategy: number }>();
    const add = (name: NameNode, strategy: number): void => {
      const first = named.get(name.text);
      if (!first) {
        named.set(name.text, { name, strategy });
        strategies.push(strategy);
      } else if (first.strategy === strategy) {
        this.warnOfRepeat(name);
      } else {
        this.scope.reportDuplicate(`This agent's strategy ${showName(name.text)}`, name, first.name);
      }
    };

    for (const member of node.members) {
      if (member.kind !== 'use') {
        this.lastOwnStrategy = this.scope.strategies.indexOf(member, this.lastOwnStrategy + 1);
        add(member.name, this.lastOwnStrategy);
        continue;
      }
      for (const name of namesIn(this.text, member.names)) {
        const strategy = this.scope.resolve('strategy', name);
        if (strategy !== undefined) add(name, strategy);
      }
    }
    return { name: node.name.text, position: node.position && pointOf(node.position), strategies };
  }

  disk({ name, center, radius }: DiskNode, shared: boolean): Strategy {
    if (radius && radius.value <= 0) this.problems.error('bad-radius', radius, 'A radius must be above 0.');
    const point = center ? pointOf(center) : { x: 0, y: 0 };
    return { kind: 'disk', name: name.text, shared, center: point, radius: radius?.value ?? 1 };
  }

  set(node: SetNode, shared: boolean): Strategy {
    if (this.settings.objective === 'area') {
      const advice = this.scope.targets.length > 0 ? "write 'objective targets'" : 'declare a target';
      const message = `A set covers targets, but the objective is area. Use a disk, or ${advice}.`;
      this.problems.error('set-needs-targets', { start: node.start, end: node.name.end }, message);
    }
    const covers = new Set<number>();
    for (const name of node.covers ? namesIn(this.text, node.covers) : []) {
      const target = this.scope.resolve('target', name);
      if (target === undefined) continue;
      if (covers.has(target)) this.warnOfRepeat(name);
      covers.add(target);
    }
    return { kind: 'set', name: node.name.text, shared, covers: [...covers] };
  }

  target({ name, position, weight }: TargetNode): Target {
    if (weight && weight.value < 0) this.problems.error('bad-weight', weight, 'A weight cannot be negative.');
    return { name: name.text, position: position && pointOf(position), weight: weight?.value ?? 1 };
  }

  private warnOfRepeat(name: NameNode): void {
    this.problems.warning('repeated-name', name, `${showName(name.text)} is listed twice. It counts once.`);
  }
}
