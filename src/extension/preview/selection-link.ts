import * as vscode from 'vscode';
import type { Range } from 'vscode-languageclient';

/** Carries the selection between a document's editors and its preview, without echoes. */
export class SelectionLink implements vscode.Disposable {
  /** Whether the preview follows the cursor. Not while the preview made the last selection. */
  private isLeading = false;
  private placed: vscode.Range | undefined;
  private readonly listener: vscode.Disposable;
  /** An editor without the focus shows its selection only faintly. */
  private readonly highlight = vscode.window.createTextEditorDecorationType({
    isWholeLine: true,
    backgroundColor: new vscode.ThemeColor('editor.rangeHighlightBackground'),
    outlineColor: new vscode.ThemeColor('editor.rangeHighlightBorder'),
  });

  constructor(
    private readonly uriOfDocument: () => string,
    onCursorMoved: (position: vscode.Position) => void,
  ) {
    this.listener = vscode.window.onDidChangeTextEditorSelection(({ textEditor, selections, kind }) => {
      if (!this.shows(textEditor) || this.placed?.isEqual(selections[0])) return;
      // With no kind, an edit from elsewhere has pushed the cursor along.
      if (kind === undefined && !this.isLeading) return;
      this.isLeading = true;
      this.placed = undefined;
      textEditor.setDecorations(this.highlight, []);
      onCursorMoved(selections[0].active);
    });
  }

  showInText({ start, end }: Range): void {
    const range = new vscode.Range(start.line, start.character, end.line, end.character);
    this.isLeading = false;
    for (const editor of vscode.window.visibleTextEditors.filter((candidate) => this.shows(candidate))) {
      this.placed = range;
      editor.selection = new vscode.Selection(range.start, range.end);
      editor.setDecorations(this.highlight, [range]);
      editor.revealRange(range, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
    }
  }

  dispose(): void {
    this.listener.dispose();
    this.highlight.dispose();
  }

  private shows(editor: vscode.TextEditor): boolean {
    return editor.document.uri.toString() === this.uriOfDocument();
  }
}
