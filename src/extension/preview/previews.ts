import * as vscode from 'vscode';
import { baseNameOf } from '../convert.js';
import type { Notifier } from '../notify.js';
import { LANGUAGE, type Sessions } from '../sessions.js';
import { loadPage } from './page.js';
import { Preview } from './preview.js';

const VIEW_TYPE = 'subnet.preview';

/** At most one preview for each document. */
export class Previews implements vscode.Disposable {
  private readonly previews = new Map<string, Preview>();
  private readonly activeChanges = new vscode.EventEmitter<void>();
  private readonly listeners: vscode.Disposable[];

  readonly onDidChangeActive = this.activeChanges.event;

  constructor(
    private readonly extension: vscode.Uri,
    private readonly sessions: Sessions,
    private readonly notifier: Notifier,
  ) {
    this.listeners = [
      this.activeChanges,
      vscode.workspace.onDidCloseTextDocument((document) => void this.reopen(document)),
      vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, {
        deserializeWebviewPanel: (panel, state) => this.restore(panel, state),
      }),
    ];
  }

  /** The .subnet document that the user is working on, in an editor or through its preview. */
  get activeDocument(): vscode.TextDocument | undefined {
    const previewed = [...this.previews.values()].find(({ panel }) => panel.active)?.document;
    const edited = vscode.window.activeTextEditor?.document;
    return previewed ?? (edited?.languageId === LANGUAGE ? edited : undefined);
  }

  open(document: vscode.TextDocument): Preview {
    const existing = this.previews.get(document.uri.toString());
    if (existing) {
      existing.panel.reveal(undefined, true);
      return existing;
    }
    const place = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
    return this.adopt(
      vscode.window.createWebviewPanel(VIEW_TYPE, `Preview ${baseNameOf(document.uri)}`, place),
      document,
    );
  }

  dispose(): void {
    for (const resource of [...this.listeners, ...this.previews.values()]) resource.dispose();
  }

  private adopt(panel: vscode.WebviewPanel, document: vscode.TextDocument): Preview {
    const key = document.uri.toString();
    const preview = new Preview(panel, document, this.sessions, this.notifier);
    this.previews.set(key, preview);
    panel.iconPath = vscode.Uri.joinPath(this.extension, 'media', 'file-icon.svg');
    panel.onDidChangeViewState(() => this.activeChanges.fire());
    panel.onDidDispose(() => {
      this.previews.delete(key);
      preview.dispose();
      this.activeChanges.fire();
    });
    loadPage(panel.webview, this.extension);
    return preview;
  }

  private async restore(panel: vscode.WebviewPanel, state: unknown): Promise<void> {
    const uri = (state as { uri?: unknown } | undefined)?.uri;
    const document = typeof uri === 'string' ? await openIfThere(vscode.Uri.parse(uri)) : undefined;
    if (document && !this.previews.has(document.uri.toString())) this.adopt(panel, document);
    else panel.dispose();
  }

  private async reopen(closed: vscode.TextDocument): Promise<void> {
    const preview = this.previews.get(closed.uri.toString());
    if (!preview) return;
    const document = closed.isUntitled ? undefined : await openIfThere(closed.uri);
    if (document?.languageId === LANGUAGE) preview.follow(document);
    else preview.panel.dispose();
  }
}

/** A preview has nothing to show of a file that was deleted or renamed. */
function openIfThere(uri: vscode.Uri): Thenable<vscode.TextDocument | undefined> {
  return vscode.workspace.openTextDocument(uri).then(undefined, () => undefined);
}
