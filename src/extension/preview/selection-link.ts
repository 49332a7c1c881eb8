import * as vscode from 'vscode';
import { selectionAt, spanOfSelection } from '../../editor/selection.js';
import type { ParsedDocument } from '../../language/document.js';
import type { SelectedPart } from '../../model/selection.js';
import { rangeOf } from '../convert.js';

/** Carries the selection between a document's editors and its preview, without echoes. */
export class SelectionLink implements vscode.Disposable {
  /** The editor whose cursor the preview follows; none while the preview made the last selection. */
  private leader: vscode.TextEditor | undefined;
  private placed: vscode.Range | undefined;
  private readonly listener: vscode.Disposable;
  /** An editor without the focus shows its selection only faintly. */
  private readonly highlight = vscode.window.createTextEditorDecorationType({
    isWholeLine: true,
    backgroundColor: new vscode.ThemeColor('editor.rangeHighlightBackground'),
    outlineColor: new vscode.ThemeColor('editor.rangeHighlightBorder'),
  });

  constructor(
    private readonly uri: vscode.Uri,
    onCursorMoved: () => void,
  ) {
    this.listener = vscode.window.onDidChangeTextEditorSelection(({ textEditor, selections, kind }) => {
      // With no kind, an edit from elsewhere has pushed the cursor along.
      if (!this.shows(textEditor) || kind === undefined || this.placed?.isEqual(selections[0])) return;
      this.leader = textEditor;
      this.placed = undefined;
      textEditor.setDecorations(this.highlight, []);
      onCursorMoved();
    });
  }

  get followsCursor(): boolean {
    return this.leader !== undefined;
  }

  selectionAtCursor(document: ParsedDocument): SelectedPart | undefined {
    return this.leader && selectionAt(document, this.leader.document.offsetAt(this.leader.selection.active));
  }

  showInText(document: ParsedDocument, selection: SelectedPart): void {
    const span = spanOfSelection(document, selection);
    if (!span) return;
    this.leader = undefined;
    for (const editor of vscode.window.visibleTextEditors.filter((candidate) => this.shows(candidate))) {
      const range = rangeOf(editor.document, span);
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
    return editor.document.uri.toString() === this.uri.toString();
  }
}
