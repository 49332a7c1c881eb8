import { badArgument, isRecord } from '../../model/arguments.js';
import { linksOf } from '../../model/dag.js';
import { dagOfNetwork } from '../../model/linked.js';
import { InputError } from '../../model/errors.js';
import { enforceLimit, limitMessage } from '../../model/limits.js';
import type { Agent, Field, Network, Strategy, Target } from '../../model/network.js';
import { checkNetwork } from '../../shapes/check-network.js';
import { exceedsSizeLimit } from '../document.js';
import { printLinks } from './links.js';
import { printMeasuredRate, printRadio } from './radio.js';
import {
  printCoverageRequirements,
  printObstacle,
  printSettings,
  printUncertainty,
  printWall,
  printZone,
} from './settings.js';
import { printStrategy } from './strategy.js';
import { printFacing, printName, printPosition, wrapList } from './values.js';

export interface PrintOptions {
  /** Comment lines for the top of the file, without their `#`. */
  readonly header?: readonly string[];
}

const INDENT = '  ';

/** A text that reads back as the same network. Throws if no file can hold it. */
export function printNetwork(network: Network, options: PrintOptions = {}): string {
  checkNetwork(network);
  const header = headerOf(options);
  const agentNames = network.agents.map((agent) => printName(agent.name));
  const targetNames = network.targets.map((target) => printName(target.name));
  const shared = network.strategies.filter((strategy) => strategy.shared);

  const output = new Output();
  output.section(header, (comment) => comment.split(/\r\n|\r|\n/).map((line) => `# ${line}`.trimEnd()));
  output.section([network], printSettings);
  output.section([network], printUncertainty);
  output.section([network], printRadio);
  output.section(network.walls ?? [], printWall);
  output.section(network.obstacles ?? [], printObstacle);
  output.section(network.zones ?? [], printZone);
  output.section([network], printCoverageRequirements);
  output.section(network.targets, (target) => [printTarget(target)]);
  output.section(shared, (strategy) => printStrategy(strategy, { targetNames, indent: '' }));
  output.section(network.agents, (agent) => printAgent(agent, network, targetNames));
  output.section([linksOf(dagOfNetwork(network))], (links) =>
    printLinks(agentNames, links, network.linkFailures),
  );
  output.section(network.measuredRates ?? [], (measured) => [printMeasuredRate(measured, agentNames)]);
  return output.text();
}

function headerOf(options: PrintOptions): readonly string[] {
  if (!isRecord(options as unknown)) throw badArgument('The options', 'an object', options);
  const { header = [] } = options;
  if (Array.isArray(header as unknown) && header.every((line) => typeof line === 'string')) return header;
  throw badArgument('The header', 'a list of strings', header);
}

/** Counts as it goes, so that a network too large for a file is refused before it fills the memory. */
class Output {
  private readonly sections: string[] = [];
  private length = 0;

  section<Item>(items: readonly Item[], print: (item: Item) => string[]): void {
    const parts = items.map((item) => {
      const part = print(item).join('\n');
      this.length += part.length;
      enforceLimit('bytes', this.length);
      return part;
    });
    const text = parts.join('\n');
    if (text !== '') this.sections.push(`${text}\n`);
  }

  text(): string {
    const text = this.sections.join('\n');
    if (exceedsSizeLimit(text)) throw new InputError('limit', limitMessage('bytes'));
    return text;
  }
}

function printTarget({ name, position, weight }: Target): string {
  return `target ${printName(name)}${printPosition(position)}${weight === 1 ? '' : ` weight ${weight}`}`;
}

export function printAgent(agent: Agent, field: Field, targetNames: readonly string[]): string[] {
  const head = `agent ${printName(agent.name)}${printPosition(agent.position)}${printFacing(agent.facing)}`;
  if (agent.strategies.length === 0) return [head];

  // Neighboring shared strategies go in one `use`; the order breaks ties, so it is kept.
  const members: (Strategy | string[])[] = [];
  for (const index of agent.strategies) {
    const strategy = field.strategies[index];
    const last = members.at(-1);
    if (!strategy.shared) members.push(strategy);
    else if (Array.isArray(last)) last.push(printName(strategy.name));
    else members.push([printName(strategy.name)]);
  }
  const context = { targetNames, owner: agent, indent: INDENT };
  const body = members.flatMap((member) =>
    Array.isArray(member) ? wrapList('use', member, INDENT) : printStrategy(member, context),
  );
  if (agent.default !== undefined) {
    body.unshift(`${INDENT}default ${printName(field.strategies[agent.default].name)}`);
  }
  return [`${head} {`, ...body, '}'];
}
