import * as vscode from 'vscode';
import type { DesignGoal } from '../../design/results.js';
import { problemsOf } from '../../editor/problems.js';
import { quickFixesFor } from '../../editor/quick-fixes.js';
import type { Diagnostic } from '../../language/diagnostics.js';
import type { ParsedDocument } from '../../language/document.js';
import { formatRatio } from '../../text/numbers.js';
import { workspaceEditOf } from '../convert.js';
import { editorDiagnostic } from '../diagnostics.js';
import { LANGUAGE, type Sessions } from '../sessions.js';
import { settingsFor } from '../settings.js';

/** A selection may span a thousand problems. */
const MOST_PROBLEMS = 5;

export function registerQuickFixes(sessions: Sessions): vscode.Disposable {
  const provider: vscode.CodeActionProvider = {
    async provideCodeActions(document, range) {
      const session = sessions.of(document);
      const parsed = (await session.parsedAfterPause())?.document;
      if (!parsed) return [];
      const [start, end] = [document.offsetAt(range.start), document.offsetAt(range.end)];
      return problemsOf(parsed, session.findings, settingsFor(document).hints)
        .filter((problem) => problem.start <= end && start <= problem.end)
        .slice(0, MOST_PROBLEMS)
        .flatMap((problem) => actionsFor(document, parsed, problem));
    },
  };
  const providedCodeActionKinds = [vscode.CodeActionKind.QuickFix];
  return vscode.languages.registerCodeActionsProvider(LANGUAGE, provider, { providedCodeActionKinds });
}

function actionsFor(
  document: vscode.TextDocument,
  parsed: ParsedDocument,
  problem: Diagnostic,
): vscode.CodeAction[] {
  const action = (title: string, fields: Partial<vscode.CodeAction>): vscode.CodeAction => {
    const diagnostics = [editorDiagnostic(document, problem)];
    return Object.assign(
      new vscode.CodeAction(title, vscode.CodeActionKind.QuickFix),
      { diagnostics },
      fields,
    );
  };

  const guarantee = parsed.field.requiredGuarantee;
  if (problem.code.startsWith('requirement-') && guarantee !== undefined) {
    const title = `Add links until ${formatRatio(guarantee)} is certified`;
    const goal: DesignGoal = { kind: 'reach', guarantee };
    return [
      action(title, { command: { title, command: 'subnet.designLinks', arguments: [document.uri, goal] } }),
    ];
  }
  return quickFixesFor(parsed, problem).map(({ title, edits, isPreferred }) =>
    action(title, { edit: workspaceEditOf(document, edits), isPreferred }),
  );
}
