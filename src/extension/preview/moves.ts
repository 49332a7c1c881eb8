import * as vscode from 'vscode';
import { LANGUAGE, uriInTab, urisInTabs } from '../files.js';
import { isInside, isSameFile } from '../paths.js';

/** Where a document has gone by a rename or by "Save As", which is also how an untitled one is saved. */
export class DocumentMoves implements vscode.Disposable {
  /** VS Code has no event for "Save As". It saves the copy, and then closes the original's tab. */
  private readonly copies = new Map<string, vscode.Uri>();
  private renames: vscode.FileRenameEvent['files'] = [];
  private readonly listeners: vscode.Disposable[];

  constructor(onMoved: () => void) {
    const { workspace, window } = vscode;
    this.listeners = [
      workspace.onDidSaveTextDocument((saved) => this.noteCopy(saved)),
      window.tabGroups.onDidChangeTabs(
        ({ closed }) => closed.length > 0 && this.copies.size > 0 && onMoved(),
      ),
      // The old document may close before the rename is reported as done.
      workspace.onWillRenameFiles(({ files }) => (this.renames = files)),
      workspace.onDidRenameFiles(({ files }) => {
        this.renames = files;
        onMoved();
        this.renames = [];
      }),
    ];
  }

  destinationOf({ uri, isClosed }: vscode.TextDocument): vscode.Uri | undefined {
    const key = uri.toString();
    for (const { oldUri, newUri } of this.renames) {
      // A folder takes its files along.
      if (!isSameFile(oldUri, uri) && !isInside(oldUri, uri)) continue;
      return newUri.with({ path: newUri.path + uri.path.slice(oldUri.path.length) });
    }
    // An untitled document closes before its tab is reported gone.
    if (!isClosed && urisInTabs().some((open) => isSameFile(open, uri))) return undefined;
    const copy = this.copies.get(key);
    this.copies.delete(key);
    return copy;
  }

  dispose(): void {
    for (const listener of this.listeners) listener.dispose();
  }

  private noteCopy(saved: vscode.TextDocument): void {
    if (saved.languageId !== LANGUAGE) return;
    const active = uriInTab(vscode.window.tabGroups.activeTabGroup.activeTab)?.toString();
    const isInTab = urisInTabs().some((open) => isSameFile(open, saved.uri));
    for (const document of vscode.workspace.textDocuments) {
      if (document === saved || document.languageId !== LANGUAGE) continue;
      const key = document.uri.toString();
      // Formatting on save may have changed the copy's text.
      const isOriginal = key === active && !isInTab;
      const isTwin = (key === active || document.isUntitled) && document.getText() === saved.getText();
      if (isOriginal || isTwin) this.copies.set(key, saved.uri);
    }
  }
}
