import type { Field, Origin } from '../model/network.js';
import type { Problems } from './diagnostics.js';
import { resolveRegion } from './region.js';
import type { Scope } from './scope.js';
import type { OriginNode, RequireNode, SettingNode, Statement, SyntaxTree } from './syntax.js';

export type Settings = Pick<Field, 'objective' | 'region' | 'origin' | 'requiredGuarantee'>;

type SettingNodes = { [Kind in SettingNode['kind']]?: Extract<SettingNode, { kind: Kind }> };

const NOUNS: Readonly<Record<SettingNode['kind'], string>> = {
  region: 'The region',
  require: 'The required guarantee',
  objective: 'The objective',
  origin: 'The origin',
};

export function resolveSettings(tree: SyntaxTree, scope: Scope, problems: Problems): Settings {
  const nodes: SettingNodes = {};
  for (const node of tree.statements) {
    if (!isSetting(node)) continue;
    const first = nodes[node.kind];
    if (first) scope.reportDuplicate(NOUNS[node.kind], node, first);
    else Object.assign(nodes, { [node.kind]: node });
  }
  return {
    objective: nodes.objective?.objective ?? (scope.targets.length > 0 ? 'targets' : 'area'),
    region: nodes.region && resolveRegion(nodes.region, problems),
    origin: nodes.origin && resolveOrigin(nodes.origin, problems),
    requiredGuarantee: nodes.require && resolveRequirement(nodes.require, problems),
  };
}

function isSetting(node: Statement): node is SettingNode {
  return (
    node.kind === 'region' || node.kind === 'require' || node.kind === 'objective' || node.kind === 'origin'
  );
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

function resolveRequirement({ guarantee }: RequireNode, problems: Problems): number {
  if (guarantee.value < 0 || guarantee.value > 1) {
    const message = 'A guarantee is a share of the optimum between 0 and 1, such as 1/3, 0.33 or 33%.';
    problems.error('bad-requirement', guarantee, message);
  }
  return guarantee.value;
}
