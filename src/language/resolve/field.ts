import { showName } from '../../model/names.js';
import type { Agent, Field, Target } from '../../model/network.js';
import type { Problems } from '../diagnostics.js';
import { NameSuggester } from '../nearest.js';
import { resolveRadio } from './radio.js';
import { resolveSettings } from './settings.js';
import { resolvePlan, resolveWeight } from './plan.js';
import { resolveCoverageRequirements } from './requirements.js';
import { StrategyResolver } from './strategy.js';
import { namesIn } from '../parse/scanner.js';
import type { Scope } from './scope.js';
import {
  type AgentNode,
  type DefaultNode,
  type NameNode,
  pointOf,
  type SyntaxTree,
  type TargetNode,
} from '../syntax.js';

/** In a file with errors, the gaps are filled with stand-ins so that indexes still match the scope's. */
export function resolveField(text: string, tree: SyntaxTree, scope: Scope, problems: Problems): Field {
  const settings = resolveSettings(tree, scope, problems);
  const agents = new AgentResolver(text, scope, problems);
  const strategies = new StrategyResolver(text, scope, settings.objective, problems);
  return {
    agents: scope.agents.map((node) => agents.resolve(node)),
    strategies: scope.strategies.map((node, index) => strategies.resolve(node, scope.ownerOf(index))),
    targets: scope.targets.map((node) => resolveTarget(node, problems)),
    ...settings,
    ...resolveRadio(tree, scope, problems),
    ...resolvePlan(tree, settings.objective, problems),
    ...resolveCoverageRequirements(tree, settings, scope, problems),
  };
}

function resolveTarget({ name, position, weight }: TargetNode, problems: Problems): Target {
  return {
    name: name.text,
    position: position && pointOf(position),
    weight: weight ? resolveWeight(weight, problems) : 1,
  };
}

class AgentResolver {
  private lastOwnStrategy = -1;
  private readonly suggester = new NameSuggester();

  constructor(
    private readonly text: string,
    private readonly scope: Scope,
    private readonly problems: Problems,
  ) {}

  /** Call it for the agents in order: their own strategies are numbered as the text has them. */
  resolve(node: AgentNode): Agent {
    const strategies: number[] = [];
    const named = new Map<string, { name: NameNode; strategy: number }>();
    const add = (name: NameNode, strategy: number): void => {
      const first = named.get(name.text);
      if (!first) {
        named.set(name.text, { name, strategy });
        strategies.push(strategy);
      } else if (first.strategy === strategy) {
        this.scope.reportRepeat(name);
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
        const strategy = this.usedStrategy(name);
        if (strategy !== undefined) add(name, strategy);
      }
    }
    const agent = {
      name: node.name.text,
      position: node.position && pointOf(node.position),
      ...(node.facing && { facing: node.facing.bearing.value }),
      strategies,
    };
    return node.defaults ? { ...agent, default: this.defaultOf(node.defaults, named) } : agent;
  }

  private defaultOf(
    [first, ...others]: readonly DefaultNode[],
    named: ReadonlyMap<string, { strategy: number }>,
  ): number | undefined {
    for (const other of others) this.scope.reportDuplicate("This agent's default", other, first);
    const found = named.get(first.name.text);
    if (found) return found.strategy;
    const nearest = this.suggester.nearest(first.name.text, named);
    const advice = nearest === undefined ? 'It has none.' : `The nearest name is ${showName(nearest)}.`;
    const message = `A default must be one of this agent's strategies, and ${showName(first.name.text)} is not. ${advice}`;
    this.problems.error(
      'bad-default',
      first.name,
      message,
      nearest === undefined ? undefined : { kind: 'default', nearest },
    );
    return undefined;
  }

  private usedStrategy(name: NameNode): number | undefined {
    const strategy = this.scope.resolve('strategy', name);
    if (strategy === undefined || !this.scope.strategies[strategy].fixed) return strategy;
    const message = `${showName(name.text)} is fixed: it is always on, so no agent picks it. Drop it here, or drop 'fixed'.`;
    this.problems.error('fixed-in-use', name, message);
    return undefined;
  }
}
