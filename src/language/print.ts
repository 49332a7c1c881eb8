import { linksOf } from '../model/dag.js';
import { dagOfNetwork } from '../model/linked.js';
import { InputError } from '../model/errors.js';
import { enforceLimit, limitMessage } from '../model/limits.js';
import type { Agent, Field, Network, Point, Region, Strategy, Target } from '../model/network.js';
import { formatRatio } from '../text/numbers.js';
import { exceedsSizeLimit } from './document.js';
import { nameProblem, quoteName } from '../model/names.js';
import { printLinks, wrapList } from './print-links.js';

export interface PrintOptions {
  /** Comment lines for the top of the file, without their `#`. */
  readonly header?: readonly string[];
}

const INDENT = '  ';

/** A text that reads back as the same network. Throws if no file can hold it. */
export function printNetwork(network: Network, { header = [] }: PrintOptions = {}): string {
  const agentNames = network.agents.map((agent) => printName(agent.name));
  const targetNames = network.targets.map((target) => printName(target.name));
  const shared = network.strategies.filter((strategy) => strategy.shared);

  const output = new Output();
  output.section(header, (comment) => comment.split(/\r\n|\r|\n/).map((line) => `# ${line}`.trimEnd()));
  output.section([network], printSettings);
  output.section(network.targets, (target) => [printTarget(target)]);
  output.section(shared, (strategy) => printStrategy(strategy, targetNames, ''));
  output.section(network.agents, (agent) => printAgent(agent, network, targetNames));
  output.section([linksOf(dagOfNetwork(network))], (links) => printLinks(agentNames, links));
  return output.text();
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

function printName(name: string): string {
  const problem = nameProblem(name);
  if (problem) throw new InputError('bad-name', `Cannot write the name ${JSON.stringify(name)}. ${problem}`);
  return quoteName(name);
}

function printSettings({ origin, region, objective, targets, requiredGuarantee }: Field): string[] {
  const lines = region ? printRegion(region) : [];
  if (origin) lines.unshift(`origin ${printPoint({ x: origin.longitude, y: origin.latitude })}`);
  if (objective !== (targets.length > 0 ? 'targets' : 'area')) lines.push(`objective ${objective}`);
  if (requiredGuarantee !== undefined) lines.push(`require guarantee ${printShare(requiredGuarantee)}`);
  return lines;
}

function printRegion({ shape, vertices }: Region): string[] {
  if (shape === 'rect') return [`region rect ${printPoint(vertices[0])} ${printPoint(vertices[2])}`];
  return wrapList('region polygon', vertices.map(printPoint));
}

function printShare(share: number): string {
  const ratio = formatRatio(share);
  const [numerator, denominator = 1] = ratio.split('/').map(Number);
  return numerator / denominator === share ? ratio : String(share);
}

function printTarget({ name, position, weight }: Target): string {
  return `target ${printName(name)}${printPosition(position)}${weight === 1 ? '' : ` weight ${weight}`}`;
}

function printAgent(agent: Agent, field: Field, targetNames: readonly string[]): string[] {
  const head = `agent ${printName(agent.name)}${printPosition(agent.position)}`;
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
  const body = members.flatMap((member) =>
    Array.isArray(member) ? wrapList('use', member, INDENT) : printStrategy(member, targetNames, INDENT),
  );
  return [`${head} {`, ...body, '}'];
}

function printStrategy(strategy: Strategy, targetNames: readonly string[], indent: string): string[] {
  const name = printName(strategy.name);
  if (strategy.kind !== 'set') {
    return [`${indent}disk ${name} at ${printPoint(strategy.center)} radius ${strategy.radius}`];
  }
  if (strategy.covers.length === 0) return [`${indent}set ${name}`];
  const covered = strategy.covers.map((target) => targetNames[target]);
  return wrapList(`set ${name} covers`, covered, indent);
}

function printPosition(position: Point | undefined): string {
  return position ? ` at ${printPoint(position)}` : '';
}

function printPoint({ x, y }: Point): string {
  return `(${x}, ${y})`;
}
