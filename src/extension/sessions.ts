import * as vscode from 'vscode';
import { Session } from './analysis/session.js';
import type { Notifier } from './notify.js';
import { settingsFor } from './settings.js';
import type { WorkerPool } from './worker/pool.js';

export const LANGUAGE = 'subnet';

/** A session for each open .subnet document, saved or not. */
export class Sessions implements vscode.Disposable {
  private readonly sessions = new Map<vscode.TextDocument, Session>();
  private readonly changes = new vscode.EventEmitter<vscode.TextDocument>();
  private readonly listeners: vscode.Disposable[];

  /** Fires when a document's text or anything known of it changes. */
  readonly onDidChange = this.changes.event;

  constructor(
    readonly pool: WorkerPool,
    private readonly notifier: Notifier,
  ) {
    const { workspace, window } = vscode;
    this.listeners = [
      this.changes,
      workspace.onDidOpenTextDocument((document) => this.open(document)),
      workspace.onDidCloseTextDocument((document) => this.close(document)),
      workspace.onDidChangeTextDocument(({ document }) => this.sessions.get(document)?.textChanged()),
      workspace.onDidChangeConfiguration((event) => this.applySettings(event)),
      window.onDidChangeVisibleTextEditors(() => this.analyseVisible()),
    ];
    workspace.textDocuments.forEach((document) => this.open(document));
  }

  of(document: vscode.TextDocument): Session {
    const session =
      this.sessions.get(document) ??
      new Session(document, {
        pool: this.pool,
        searchSeconds: () => settingsFor(document).searchSeconds,
        changed: () => this.changes.fire(document),
        failed: (error) => this.notifier.failInBackground(error),
      });
    // A request may still arrive for a document that is no longer ours.
    if (document.isClosed || document.languageId !== LANGUAGE) session.dispose();
    else this.sessions.set(document, session);
    return session;
  }

  dispose(): void {
    for (const resource of [...this.listeners, ...this.sessions.values()]) resource.dispose();
  }

  private open(document: vscode.TextDocument): void {
    // A change of language closes and opens the same document.
    if (document.languageId !== LANGUAGE) return this.close(document);
    this.of(document);
    this.analyseVisible();
  }

  private close(document: vscode.TextDocument): void {
    this.sessions.get(document)?.dispose();
    this.sessions.delete(document);
  }

  private analyseVisible(): void {
    for (const { document } of vscode.window.visibleTextEditors) this.sessions.get(document)?.analyse();
  }

  private applySettings(event: vscode.ConfigurationChangeEvent): void {
    if (!event.affectsConfiguration('subnet')) return;
    for (const [document, session] of this.sessions) {
      if (event.affectsConfiguration('subnet.searchTimeLimit')) session.searchAgain();
      else this.changes.fire(document);
    }
  }
}
