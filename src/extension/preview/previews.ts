import * as vscode from 'vscode';
import { LANGUAGE } from '../files.js';
import type { Notifier } from '../notify.js';
import type { ServerLink } from '../server-link.js';
import { DocumentMoves } from './moves.js';
import { PreviewPanel } from './panel.js';

const VIEW_TYPE = 'subnet.preview';

/** At most one preview for each document. */
export class Previews implements vscode.Disposable {
  private readonly previews = new Set<PreviewPanel>();
  private readonly activeChanges = new vscode.EventEmitter<void>();
  private readonly moves = new DocumentMoves(() =>
    this.previews.forEach((preview) => this.relocate(preview)),
  );
  private readonly listeners: vscode.Disposable[];
  /** One at a time, so that each sees where the one before left the preview. */
  private relocations = Promise.resolve();

  readonly onDidChangeActive = this.activeChanges.event;

  constructor(
    private readonly extension: vscode.Uri,
    private readonly server: ServerLink,
    private readonly notifier: Notifier,
  ) {
    this.listeners = [
      this.activeChanges,
      this.moves,
      server.onNotification('subnet/toPage', ({ uri, envelope }) => {
        void this.find(uri)?.panel.webview.postMessage(envelope);
      }),
      vscode.workspace.onDidCloseTextDocument(({ uri }) => {
        const preview = this.find(uri.toString());
        if (preview) this.relocate(preview);
      }),
      vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, {
        deserializeWebviewPanel: (panel, state) => this.restore(panel, state),
      }),
    ];
  }

  get activeDocument(): vscode.TextDocument | undefined {
    return [...this.previews].find(({ panel }) => panel.active)?.document;
  }

  open(document: vscode.TextDocument): PreviewPanel {
    const existing = this.find(document.uri.toString());
    if (existing) {
      existing.panel.reveal(undefined, true);
      return existing;
    }
    const place = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
    return this.adopt(vscode.window.createWebviewPanel(VIEW_TYPE, 'Preview', place), document);
  }

  /** Gives the focus back to the preview that had it, since a dialog does not. Its undo key then works. */
  async keepingFocus(work: () => Promise<void>): Promise<void> {
    const preview = [...this.previews].find(({ isInUse }) => isInUse);
    await work();
    if (preview && this.previews.has(preview)) preview.panel.reveal();
  }

  dispose(): void {
    for (const resource of [...this.listeners, ...this.previews]) resource.dispose();
  }

  private find(uri: string): PreviewPanel | undefined {
    return [...this.previews].find((preview) => preview.uri === uri);
  }

  private adopt(panel: vscode.WebviewPanel, document: vscode.TextDocument): PreviewPanel {
    const preview = new PreviewPanel(panel, document, this.extension, this.server, this.notifier);
    this.previews.add(preview);
    panel.iconPath = vscode.Uri.joinPath(this.extension, 'media', 'file-icon.svg');
    panel.onDidChangeViewState(() => this.activeChanges.fire());
    panel.onDidDispose(() => {
      this.previews.delete(preview);
      preview.dispose();
      this.activeChanges.fire();
    });
    return preview;
  }

  private async restore(panel: vscode.WebviewPanel, state: unknown): Promise<void> {
    const uri = (state as { uri?: unknown } | undefined)?.uri;
    const document = typeof uri === 'string' ? await openIfThere(vscode.Uri.parse(uri)) : undefined;
    if (document && !this.find(document.uri.toString())) this.adopt(panel, document);
    else panel.dispose();
  }

  /** Follows a document that has moved, and reopens one that VS Code closed because no editor shows it. */
  private relocate(preview: PreviewPanel): void {
    const { document: before } = preview;
    const destination = this.moves.destinationOf(before);
    const follow = async (): Promise<void> => {
      const isStillThere = !before.isClosed && before.languageId === LANGUAGE;
      if (preview.document !== before || (!destination && isStillThere)) return;
      const place = destination ?? (before.isUntitled ? undefined : before.uri);
      const document = place && (await openIfThere(place));
      if (!this.previews.has(preview)) return;
      const hasOwnPreview = destination && this.find(destination.toString());
      if (document?.languageId === LANGUAGE && !hasOwnPreview) preview.follow(document);
      else preview.panel.dispose();
    };
    this.relocations = this.relocations.then(follow).catch((error) => this.notifier.fail(error));
  }
}

/** A preview has nothing to show of a file that was deleted. */
function openIfThere(uri: vscode.Uri): Thenable<vscode.TextDocument | undefined> {
  return vscode.workspace.openTextDocument(uri).then(undefined, () => undefined);
}
