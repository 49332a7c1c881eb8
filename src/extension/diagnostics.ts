import * as vscode from 'vscode';
import { problemsOf } from '../editor/problems.js';
import type { Diagnostic, Severity } from '../language/diagnostics.js';
import { rangeOf } from './convert.js';
import type { Sessions } from './sessions.js';
import { settingsFor } from './settings.js';

const SEVERITIES: Readonly<Record<Severity, vscode.DiagnosticSeverity>> = {
  error: vscode.DiagnosticSeverity.Error,
  warning: vscode.DiagnosticSeverity.Warning,
  hint: vscode.DiagnosticSeverity.Hint,
};

export function editorDiagnostic(document: vscode.TextDocument, problem: Diagnostic): vscode.Diagnostic {
  const diagnostic = new vscode.Diagnostic(
    rangeOf(document, problem),
    problem.message,
    SEVERITIES[problem.severity],
  );
  diagnostic.source = 'subnet';
  diagnostic.code = problem.code;
  return diagnostic;
}

export function showDiagnostics(sessions: Sessions): vscode.Disposable {
  const collection = vscode.languages.createDiagnosticCollection('subnet');
  const update = (document: vscode.TextDocument): void => {
    const { current, findings } = sessions.of(document);
    // An old version of a file, as a diff shows it, has no problems that one could mend.
    if (!current || document.uri.scheme === 'git') return;
    const problems = problemsOf(current.document, findings, settingsFor(document).hints);
    collection.set(
      document.uri,
      problems.map((problem) => editorDiagnostic(document, problem)),
    );
  };
  return vscode.Disposable.from(
    collection,
    sessions.onDidChange(update),
    vscode.workspace.onDidCloseTextDocument((document) => collection.delete(document.uri)),
  );
}
