import {
  type CodeLens,
  CodeLensRefreshRequest,
  type Hover,
  type InlayHint,
  MarkupKind,
  type Position,
  Range,
  type ServerCapabilities,
} from 'vscode-languageserver';
import { headlineOf } from '../../editor/headline.js';
import { hoverAt, hoveredLink } from '../../editor/hover/hover.js';
import { plainTextOf } from '../../editor/hover/markdown.js';
import { inlayHintsIn } from '../../editor/inlay-hints.js';
import { lastAnswer } from '../../model/last-answer.js';
import { isPlainGreedy } from '../../model/protocol.js';
import { hasCoverage, hasFirstGuarantees } from '../analysis/results.js';
import type { Session } from '../analysis/session.js';
import { signalOf } from '../client.js';
import type { ServerContext } from '../context.js';
import { rangeOf, spanOf } from '../convert.js';

/** After this, a hover shows what it has. */
const HOVER_PATIENCE_MS = 3000;

/** The features that put the workers' numbers in the text. */
export function serveResults(context: ServerContext): ServerCapabilities {
  const { client, documents } = context;
  const { connection } = client;
  askForRefreshes(context);
  connection.onHover(({ textDocument, position }, token) => {
    const session = documents.find(textDocument.uri);
    return session && hover(context, session, position, signalOf(token));
  });
  connection.languages.inlayHint.on(({ textDocument, range }, token) => {
    const session = documents.find(textDocument.uri);
    return session && inlayHints(session, range, signalOf(token));
  });
  connection.onCodeLens(({ textDocument }, token) => {
    const session = documents.find(textDocument.uri);
    return session && codeLenses(session, client.isExtension, signalOf(token));
  });
  return { hoverProvider: true, inlayHintProvider: true, codeLensProvider: {} };
}

/** An editor asks again after an edit by itself, but not when a result comes in or a setting changes. */
function askForRefreshes({ client: { connection, capabilities }, documents }: ServerContext): void {
  const ignoreFailure = (): void => {};
  const refreshLenses = lastAnswer<[Session, string, boolean], void>(() => {
    if (!capabilities.workspace?.codeLens?.refreshSupport) return;
    connection.sendRequest(CodeLensRefreshRequest.type).catch(ignoreFailure);
  });
  const refreshHints = lastAnswer<[boolean], void>(() => {
    if (!capabilities.workspace?.inlayHint?.refreshSupport) return;
    connection.languages.inlayHint.refresh().catch(ignoreFailure);
  });
  documents.onDidChange((session) => {
    const { current, findings, settings } = session;
    if (!current) return;
    refreshLenses(
      session,
      headlineOf(current.document.hasErrors, findings, current.document.field),
      settings.codeLens,
    );
    refreshHints(settings.inlayHints);
  });
}

async function hover(
  { client, pool }: ServerContext,
  session: Session,
  position: Position,
  request: AbortSignal,
): Promise<Hover | null> {
  const revision = session.parse();
  const { document, network } = revision;
  const offset = session.text.offsetAt(position);
  const patience = new AbortController();
  const timer = setTimeout(() => patience.abort(), HOVER_PATIENCE_MS);
  const signal = AbortSignal.any([request, patience.signal]);

  const link = network && hoveredLink(document, offset);
  // The hover is worth showing without this part.
  const pendingRemoval = link && pool.run('removal', { network, link }, { signal }).catch(() => undefined);
  await session.waitFor(revision, (states) => hasCoverage(states) && hasFirstGuarantees(states), signal);
  const removal = await pendingRemoval;
  clearTimeout(timer);

  const found = session.current === revision && hoverAt(document, offset, { ...session.findings, removal });
  if (!found) return null;
  const contents = client.supports.markdown
    ? { kind: MarkupKind.Markdown, value: found.markdown }
    : { kind: MarkupKind.PlainText, value: plainTextOf(found.markdown) };
  return { contents, range: rangeOf(session.text, found.span) };
}

async function inlayHints(session: Session, range: Range, request: AbortSignal): Promise<InlayHint[]> {
  const revision = await session.parsedAfterPause(request);
  if (!revision || !session.settings.inlayHints) return [];
  if (!(await session.waitFor(revision, hasCoverage, request))) return [];

  const { text, findings } = session;
  const hints = findings.coverage
    ? inlayHintsIn(revision.document, findings.coverage, spanOf(text, range))
    : [];
  return hints.map(({ offset, label }) => ({
    position: text.positionAt(offset),
    label: ` ${label} `,
    paddingLeft: true,
  }));
}

/** Another editor has none of our commands, so it gets only the headline. */
async function codeLenses(session: Session, hasCommands: boolean, request: AbortSignal): Promise<CodeLens[]> {
  const revision = await session.parsedAfterPause(request);
  if (!revision || !session.settings.codeLens) return [];
  session.analyse();
  const lens = (title: string, command: string): CodeLens => ({
    range: Range.create(0, 0, 0, 0),
    command: { title, command, arguments: [session.text.uri] },
  });
  const headline = headlineOf(revision.document.hasErrors, session.findings, revision.document.field);
  if (!hasCommands) return [lens(headline, '')];
  // The headline is long, and beside the preview it would push the commands out of view.
  return [
    lens(isPlainGreedy(revision.document.field) ? 'Run greedy' : 'Run', 'subnet.runGreedy'),
    lens('Preview', 'subnet.openPreview'),
    lens(headline, 'subnet.openPreview'),
  ];
}
