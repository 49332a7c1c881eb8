import type { Field, Origin, Protocol, Uncertainty } from '../../model/network.js';
import { defaultObjective } from '../../model/objective-kinds.js';
import { isSweepCount, MOST_SWEEPS } from '../../model/protocol.js';
import { formatPercent } from '../../text/numbers.js';
import type { Problems } from '../diagnostics.js';
import { isRelative } from '../keywords.js';
import { resolveImage, resolveRegion } from './plan.js';
import { resolveRate } from './rate.js';
import type { Scope } from './scope.js';
import type {
  NumberNode,
  OriginNode,
  ProtocolNode,
  SettingNode,
  Statement,
  SyntaxTree,
  VaryNode,
} from '../syntax.js';

type Settings = Omit<Field, 'agents' | 'strategies' | 'targets'>;

const NOUNS: Readonly<Record<SettingNode['kind'], string>> = {
  region: 'The region',
  require: 'The required guarantee',
  'require-local': 'The required local guarantee',
  objective: 'The objective',
  origin: 'The origin',
  unit: 'The unit',
  image: 'The image',
  overlap: 'The rule for overlap',
  protocol: 'The protocol',
  vary: 'The deviation of',
  fail: 'The failure rate of',
};

/** What a file may say only once. */
export function resolveSettings(tree: SyntaxTree, scope: Scope, problems: Problems): Settings {
  let settings: Settings = {
    objective: defaultObjective(scope.targets.length),
    region: undefined,
    origin: undefined,
    requiredGuarantee: undefined,
  };
  const firsts = new Map<string, SettingNode>();
  for (const node of tree.statements) {
    if (!isSetting(node)) continue;
    const noun = nounOf(node);
    const first = firsts.get(noun);
    if (first) {
      scope.reportDuplicate(noun, node, first);
    } else {
      firsts.set(noun, node);
      settings = { ...settings, ...resolveSetting(node, settings.uncertainty, problems) };
    }
  }
  const unit = firsts.get(NOUNS.unit);
  if (unit && settings.origin && settings.unit !== 'm') {
    problems.error(
      'bad-unit',
      unit,
      "A file with an origin is in metres. Write 'unit m', or drop the origin.",
    );
  }
  return settings;
}

function isSetting(node: Statement): node is SettingNode {
  return Object.hasOwn(NOUNS, node.kind);
}

function nounOf(node: SettingNode): string {
  if (node.kind === 'vary') return `${NOUNS.vary} ${node.quantity}`;
  return node.kind === 'fail' ? `${NOUNS.fail} ${node.parts}` : NOUNS[node.kind];
}

function resolveSetting(
  node: SettingNode,
  earlier: Uncertainty | undefined,
  problems: Problems,
): Partial<Settings> {
  switch (node.kind) {
    case 'region':
      return { region: resolveRegion(node, problems) };
    case 'require':
      return { requiredGuarantee: resolveRequirement(node.guarantee, problems) };
    case 'require-local':
      return { requiredLocalGuarantee: resolveRequirement(node.guarantee, problems) };
    case 'objective':
      return { objective: node.objective };
    case 'origin':
      return { origin: resolveOrigin(node, problems) };
    case 'unit':
      return { unit: node.unit, drawingUnit: node.drawingUnit };
    case 'image':
      return { image: resolveImage(node, problems) };
    case 'overlap':
      return { overlap: node.rule };
    case 'protocol':
      return { protocol: resolveProtocol(node, problems) };
    case 'vary':
      return { uncertainty: { ...earlier, [node.quantity]: resolveDeviation(node, problems) } };
    case 'fail': {
      const key = node.parts === 'agents' ? 'agentFailure' : 'linkFailure';
      return { uncertainty: { ...earlier, [key]: resolveRate(node.rate, problems) } };
    }
  }
}

function resolveProtocol({ protocol, sweeps }: ProtocolNode, problems: Problems): Protocol {
  if (protocol !== 'revise') return { kind: protocol };
  if (sweeps && !isSweepCount(sweeps.value)) {
    problems.error('bad-sweeps', sweeps, `The number of sweeps is a whole number from 1 to ${MOST_SWEEPS}.`);
  }
  return { kind: protocol, sweeps: sweeps?.value ?? 1 };
}

function resolveOrigin({ point }: OriginNode, problems: Problems): Origin {
  if (Math.abs(point.x.value) > 180) {
    problems.error('bad-origin', point.x, 'A longitude lies between -180 and 180.');
  }
  if (Math.abs(point.y.value) > 90) {
    problems.error('bad-origin', point.y, 'A latitude lies between -90 and 90. The longitude comes first.');
  }
  return { longitude: point.x.value, latitude: point.y.value };
}

function resolveRequirement(guarantee: NumberNode, problems: Problems): number {
  if (guarantee.value < 0 || guarantee.value > 1) {
    const message = 'A guarantee is a share of the optimum between 0 and 1, such as 1/3, 0.33 or 33%.';
    problems.error('bad-requirement', guarantee, message);
  }
  return guarantee.value;
}

function resolveDeviation({ quantity, deviation }: VaryNode, problems: Problems): number {
  const { value } = deviation;
  if (value < 0) problems.error('bad-deviation', deviation, 'A standard deviation cannot be negative.');
  if (isRelative(quantity) && value >= 1 && deviation.isPlain) {
    const message = `A ${quantity} varies by a share of itself, so this is ${formatPercent(value)}. Did you mean ${value}%?`;
    problems.warning('missing-percent', deviation, message);
  }
  return value;
}
