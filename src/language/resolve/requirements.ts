import type { CoverageRequirement, Field } from '../../model/network.js';
import { OBJECTIVE_TRAITS } from '../../model/objective-kinds.js';
import type { Problems } from '../diagnostics.js';
import { isCoverageRequirementNode, type SyntaxTree } from '../syntax.js';
import type { Scope } from './scope.js';

/** In a file without errors, there is one for each `require coverage` and `require unseen`, in their order. */
export function resolveCoverageRequirements(
  tree: SyntaxTree,
  { objective, region }: Pick<Field, 'objective' | 'region'>,
  scope: Scope,
  problems: Problems,
): Pick<Field, 'coverageRequirements'> {
  const requirements: CoverageRequirement[] = [];
  for (const node of tree.statements.filter(isCoverageRequirementNode)) {
    const zone = node.zone && scope.resolve('zone', node.zone);
    if (node.kind === 'require-unseen') {
      if (zone !== undefined) requirements.push({ kind: 'unseen', zone });
      continue;
    }
    const share = node.share.value;
    if (share < 0 || share > 1) {
      problems.error(
        'bad-requirement',
        node.share,
        'Coverage is a share from 0 to 100%, such as 90% or 0.9.',
      );
    }
    if (!node.zone && !region && OBJECTIVE_TRAITS[objective].scoresGround) {
      const message =
        "Without a region there is no whole to take a share of. Add a region, or name a zone with 'in'.";
      problems.error('bad-requirement', node, message);
    }
    requirements.push(zone === undefined ? { kind: 'coverage', share } : { kind: 'coverage', share, zone });
  }
  return requirements.length > 0 ? { coverageRequirements: requirements } : {};
}
