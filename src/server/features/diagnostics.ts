import {
  type Diagnostic as ProtocolDiagnostic,
  DiagnosticSeverity,
  type ServerCapabilities,
} from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { problemsOf } from '../../editor/problems.js';
import type { Diagnostic, Severity } from '../../language/diagnostics.js';
import type { ParsedDocument } from '../../language/document.js';
import { firstOfKind } from '../../language/syntax.js';
import { InputError } from '../../model/errors.js';
import type { Session } from '../analysis/session.js';
import type { ServerContext } from '../context.js';
import { rangeOf } from '../convert.js';

const SEVERITIES: Readonly<Record<Severity, DiagnosticSeverity>> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  hint: DiagnosticSeverity.Hint,
};

export function serveDiagnostics({ client, documents }: ServerContext): ServerCapabilities {
  const published = new WeakMap<Session, string>();
  documents.onDidChange((session) => {
    const { current, text } = session;
    // An old version of a file, as a diff shows it, has no problems that one could mend.
    if (!current || text.uri.startsWith('git:')) return;
    const diagnostics = problemsIn(session, current.document).map((problem) =>
      protocolDiagnostic(text, problem),
    );
    // An edit moves the editor's marks, so each version gets its own.
    const fingerprint = JSON.stringify([current.version, diagnostics]);
    if (published.get(session) === fingerprint) return;
    published.set(session, fingerprint);
    void client.connection.sendDiagnostics({ uri: text.uri, version: current.version, diagnostics });
  });
  documents.onDidClose((uri) => void client.connection.sendDiagnostics({ uri, diagnostics: [] }));
  return {};
}

export function problemsIn(session: Session, document: ParsedDocument): Diagnostic[] {
  return [
    ...problemsOf(document, session.findings, session.settings.hints),
    ...imageWarnings(session, document),
  ];
}

export function protocolDiagnostic(text: TextDocument, problem: Diagnostic): ProtocolDiagnostic {
  const { message, code, severity } = problem;
  return { range: rangeOf(text, problem), message, code, severity: SEVERITIES[severity], source: 'subnet' };
}

function imageWarnings({ image }: Session, { tree }: ParsedDocument): Diagnostic[] {
  const path = image?.error instanceof InputError && firstOfKind(tree, 'image')?.path;
  if (!path) return [];
  const { code, message } = image.error as InputError;
  return [
    { severity: 'warning', code: code as Diagnostic['code'], message, start: path.start, end: path.end },
  ];
}
