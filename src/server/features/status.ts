import type { ServerCapabilities } from 'vscode-languageserver';
import { headlineOf } from '../../editor/headline.js';
import { guaranteesMarkdown } from '../../editor/hover/bounds.js';
import type { Session } from '../analysis/session.js';
import type { ServerContext } from '../context.js';

/** What the status bar shows for each document. */
export function serveStatus({ client, documents }: ServerContext): ServerCapabilities {
  const sent = new WeakMap<Session, string>();
  documents.onDidChange((session) => {
    const { current, findings, text } = session;
    const status = {
      uri: text.uri,
      headline: headlineOf(current?.document.hasErrors ?? false, findings, current?.document.field),
      markdown: current && guaranteesMarkdown(current.document.field, findings),
      searching: findings.searching ?? false,
    };
    const fingerprint = JSON.stringify(status);
    if (sent.get(session) === fingerprint) return;
    sent.set(session, fingerprint);
    client.notify('subnet/status', status);
  });
  return {};
}
