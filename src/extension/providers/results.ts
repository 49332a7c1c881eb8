import { setTimeout as delay } from 'node:timers/promises';
import * as vscode from 'vscode';
import { headlineOf } from '../../editor/headline.js';
import { hoverAt, hoveredLink } from '../../editor/hover/hover.js';
import { inlayHintsIn } from '../../editor/inlay-hints.js';
import { lastAnswer } from '../../model/last-answer.js';
import { hasCoverage, hasFirstBounds } from '../analysis/session.js';
import { rangeOf } from '../convert.js';
import { LANGUAGE, type Sessions } from '../sessions.js';
import { settingsFor } from '../settings.js';

/** After this, a hover shows what it has. */
const HOVER_PATIENCE_MS = 3000;

/** The features that put the workers' numbers in the text. */
export function registerResults(sessions: Sessions): vscode.Disposable {
  const { languages } = vscode;
  const lensChanges = new vscode.EventEmitter<void>();
  const settingChanges = new vscode.EventEmitter<void>();
  const announceHeadline = lastAnswer<[vscode.TextDocument, string], void>(() => lensChanges.fire());

  return vscode.Disposable.from(
    lensChanges,
    settingChanges,
    sessions.onDidChange((document) => {
      const { current, findings } = sessions.of(document);
      if (current) announceHeadline(document, headlineOf(current.document.hasErrors, findings));
    }),
    vscode.workspace.onDidChangeConfiguration((event) => {
      if (!event.affectsConfiguration('subnet')) return;
      settingChanges.fire();
      lensChanges.fire();
    }),
    languages.registerHoverProvider(LANGUAGE, {
      provideHover: (document, position, token) => hover(sessions, document, position, token),
    }),
    languages.registerInlayHintsProvider(LANGUAGE, {
      onDidChangeInlayHints: settingChanges.event,
      provideInlayHints: (document, range) => inlayHints(sessions, document, range),
    }),
    languages.registerCodeLensProvider(LANGUAGE, {
      onDidChangeCodeLenses: lensChanges.event,
      provideCodeLenses: (document) => codeLenses(sessions, document),
    }),
  );
}

async function hover(
  sessions: Sessions,
  document: vscode.TextDocument,
  position: vscode.Position,
  token: vscode.CancellationToken,
): Promise<vscode.Hover | undefined> {
  const session = sessions.of(document);
  const revision = await session.parsed();
  const offset = document.offsetAt(position);
  const patience = new AbortController();
  const { signal } = patience;
  const listener = token.onCancellationRequested(() => patience.abort());

  const link = revision.graph && hoveredLink(revision.document, offset);
  const input = link && { text: revision.document.text, link };
  // The hover is worth showing without this part.
  const pendingRemoval = input && sessions.pool.run('removal', input, { signal }).catch(() => undefined);
  const ready = session.waitFor(revision, (outcomes) => hasCoverage(outcomes) && hasFirstBounds(outcomes));
  await Promise.race([Promise.all([ready, pendingRemoval]), delay(HOVER_PATIENCE_MS)]);
  patience.abort();
  listener.dispose();

  const removal = await pendingRemoval;
  const found =
    session.current === revision && hoverAt(revision.document, offset, { ...session.findings, removal });
  return found
    ? new vscode.Hover(new vscode.MarkdownString(found.markdown), rangeOf(document, found.span))
    : undefined;
}

async function inlayHints(
  sessions: Sessions,
  document: vscode.TextDocument,
  range: vscode.Range,
): Promise<vscode.InlayHint[]> {
  if (!settingsFor(document).inlayHints) return [];
  const session = sessions.of(document);
  const revision = await session.parsedAfterPause();
  if (!revision || !(await session.waitFor(revision, hasCoverage))) return [];

  const { coverage } = session.findings;
  const visible = { start: document.offsetAt(range.start), end: document.offsetAt(range.end) };
  return (coverage ? inlayHintsIn(revision.document, coverage, visible) : []).map(({ offset, label }) =>
    Object.assign(new vscode.InlayHint(document.positionAt(offset), ` ${label} `), { paddingLeft: true }),
  );
}

async function codeLenses(sessions: Sessions, document: vscode.TextDocument): Promise<vscode.CodeLens[]> {
  if (!settingsFor(document).codeLens) return [];
  const session = sessions.of(document);
  const revision = await session.parsedAfterPause();
  if (!revision) return [];
  session.analyse();
  const lens = (title: string, command: string): vscode.CodeLens =>
    new vscode.CodeLens(new vscode.Range(0, 0, 0, 0), { title, command, arguments: [document.uri] });
  return [
    lens(headlineOf(revision.document.hasErrors, session.findings), 'subnet.openPreview'),
    lens('Run greedy', 'subnet.runGreedy'),
    lens('Preview', 'subnet.openPreview'),
  ];
}
