import { reaches } from '../bounds/fractions.js';
import { judgeCoverage } from '../coverage/requirements.js';
import type { DesignGoal } from '../design/results.js';
import type { Diagnostic, DiagnosticCode, Severity } from '../language/diagnostics.js';
import type { ParsedDocument } from '../language/document.js';
import { firstOfKind, isCoverageRequirementNode } from '../language/syntax.js';
import { hasStrategies } from '../model/network.js';
import { hasDefaults, protocolOf, sweepsOf } from '../model/protocol.js';
import { formatRatio } from '../text/numbers.js';
import type { Findings } from './findings.js';

/** A quick fix whose links take a search, which the host runs. */
export interface DesignFix {
  readonly title: string;
  readonly goal: DesignGoal;
}

/** A requirement that is not met is an error, or a warning while it may yet turn out to be. */
export function requirementDiagnostics({ tree, field }: ParsedDocument, findings: Findings): Diagnostic[] {
  const { verdict, localVerdict, searching } = findings;
  const diagnostics: Diagnostic[] = [];
  const report = (
    kind: 'require' | 'require-local',
    severity: Severity,
    code: DiagnosticCode,
    message: string,
  ): void => {
    const node = firstOfKind(tree, kind);
    if (node) diagnostics.push({ severity, code, start: node.start, end: node.end, message });
  };
  if (verdict && verdict.outcome !== 'met') {
    const severity = verdict.outcome === 'undecided' ? 'warning' : 'error';
    report('require', severity, `requirement-${verdict.outcome}`, verdict.message);
  }
  if (localVerdict && localVerdict.outcome !== 'met') {
    report(
      'require-local',
      searching ? 'warning' : 'error',
      'local-requirement-not-shown',
      localVerdict.message,
    );
  }
  const verdicts = findings.seen ? judgeCoverage(field, findings.seen) : [];
  const nodes = verdicts.length > 0 ? tree.statements.filter(isCoverageRequirementNode) : [];
  verdicts.forEach(({ isMet, code, message }, index) => {
    const { start, end } = nodes[index];
    if (!isMet) diagnostics.push({ severity: 'error', code, start, end, message });
  });
  return diagnostics;
}

export function designFixFor({ field }: ParsedDocument, { code }: Diagnostic): DesignFix | undefined {
  const isLocal = code === 'local-requirement-not-shown';
  if (!isLocal && !code.startsWith('requirement-')) return undefined;
  const guarantee = isLocal ? field.requiredLocalGuarantee : field.requiredGuarantee;
  // No links promise more than 1/2.
  if (guarantee === undefined || !reaches(1 / 2, guarantee)) return undefined;
  // With defaults no links promise anything, and revising needs a link between every two rivals.
  const revises = (sweepsOf(protocolOf(field)) ?? 1) > 1;
  if (hasDefaults(field) || (revises && guarantee !== 1 / 2)) return undefined;

  // Without strategies, only the guarantee for any objective can meet a local requirement.
  if (isLocal && hasStrategies(field)) {
    const title = `Add links until these strategies are promised ${formatRatio(guarantee)}`;
    return { title, goal: { kind: 'reach', guarantee, local: true } };
  }
  return {
    title: `Add links until ${formatRatio(guarantee)} is certified`,
    goal: { kind: 'reach', guarantee },
  };
}
